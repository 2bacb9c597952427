use crate::wrapper::Design;
pub(crate) struct Tolerated {
    pub(crate) difference: &'static str,
    pub(crate) version: b2_protocol::ApiVersion,
    pub(crate) may_warn: bool,
    pub(crate) design: Design,
}
pub(crate) fn all() -> Vec<Tolerated> {
    vec![]
}

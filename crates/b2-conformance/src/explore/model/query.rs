//! The parameters of a listing, and the names and labels that they are made of.

pub(crate) type Name = &'static str;

/// Stands for an action and for the entry that it makes, whatever else is taken out of a history.
pub(crate) type Label = usize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Query {
    pub(crate) prefix: Option<Name>,
    pub(crate) has_delimiter: bool,
    pub(crate) start: Option<Start>,
    /// The page size.
    pub(crate) page: Option<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Start {
    Name(Name),
    Entry(Label),
}

impl Query {
    /// Whether its start lies outside its prefix. Only a should says what is listed then.
    pub(crate) fn is_open(&self) -> bool {
        let prefix = self.prefix.unwrap_or_default();
        matches!(self.start, Some(Start::Name(start)) if !start.starts_with(prefix))
    }

    /// The folder that stands for the name, if one does.
    pub(crate) fn folder_of(&self, name: Name) -> Option<Name> {
        let from = self.prefix.map_or(0, str::len);
        let slash = name.get(from..)?.find('/').filter(|_| self.has_delimiter)?;
        Some(&name[..=from + slash])
    }

    pub(crate) fn selects(&self, name: Name) -> bool {
        name.starts_with(self.prefix.unwrap_or_default())
    }

    /// Whether the name comes too early to be listed.
    pub(crate) fn skips(&self, name: Name) -> bool {
        matches!(self.start, Some(Start::Name(start)) if name < start)
    }
}

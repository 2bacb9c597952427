//! One test program, so that the crate is linked once.

mod errors;
mod field_reports;
mod file_info;
mod http_mapping;
mod names;
mod no_panic;
mod paging;
mod round_trip;
mod support;
mod validate_files;
mod validate_requests;
mod versions;

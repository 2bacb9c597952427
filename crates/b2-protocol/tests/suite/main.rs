//! One test program, so that the crate is linked once.

mod entries;
mod errors;
mod field_reports;
mod file_info;
mod fuzzed;
mod http_mapping;
mod names;
mod no_panic;
mod notifications;
mod page_reader;
mod paging;
mod permission;
mod retries;
mod round_trip;
mod serving_pages;
mod support;
mod typed_requests;
mod validate_files;
mod validate_requests;
mod versions;

//! Types, validation and HTTP mapping for the Backblaze B2 Native API.

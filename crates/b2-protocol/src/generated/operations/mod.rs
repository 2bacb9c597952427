// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! A module for each operation, with its `Request` and its `Response`.

pub mod authorize_account;
pub mod cancel_large_file;
pub mod copy_file;
pub mod copy_part;
pub mod create_bucket;
pub mod create_key;
pub mod delete_bucket;
pub mod delete_file_version;
pub mod delete_key;
pub mod download_file_by_id;
pub mod download_file_by_name;
pub mod finish_large_file;
pub mod get_bucket_notification_rules;
pub mod get_download_authorization;
pub mod get_file_info;
pub mod get_upload_part_url;
pub mod get_upload_url;
pub mod hide_file;
pub mod list_buckets;
pub mod list_file_names;
pub mod list_file_versions;
pub mod list_keys;
pub mod list_parts;
pub mod list_unfinished_large_files;
pub mod set_bucket_notification_rules;
pub mod start_large_file;
pub mod update_bucket;
pub mod update_file_legal_hold;
pub mod update_file_retention;
pub mod upload_file;
pub mod upload_part;

/// Calls a macro with the kind and the module of every operation.
#[doc(hidden)]
#[macro_export]
macro_rules! for_each_operation {
    ($callback:ident) => {
        $callback! {
            LogIn authorize_account,
            Json cancel_large_file,
            Json copy_file,
            Json copy_part,
            Json create_bucket,
            Json create_key,
            Json delete_bucket,
            Json delete_file_version,
            Json delete_key,
            Download download_file_by_id,
            Download download_file_by_name,
            Json finish_large_file,
            Json get_bucket_notification_rules,
            Json get_download_authorization,
            Json get_file_info,
            Json get_upload_part_url,
            Json get_upload_url,
            Json hide_file,
            Json list_buckets,
            Json list_file_names,
            Json list_file_versions,
            Json list_keys,
            Json list_parts,
            Json list_unfinished_large_files,
            Json set_bucket_notification_rules,
            Json start_large_file,
            Json update_bucket,
            Json update_file_legal_hold,
            Json update_file_retention,
            Upload upload_file,
            Upload upload_part,
        }
    };
}

// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The API's operations, as values.

use crate::model::OperationModel;

/// One of the API's operations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Operation {
    /// [`b2_authorize_account`](crate::operations::authorize_account)
    AuthorizeAccount,
    /// [`b2_cancel_large_file`](crate::operations::cancel_large_file)
    CancelLargeFile,
    /// [`b2_copy_file`](crate::operations::copy_file)
    CopyFile,
    /// [`b2_copy_part`](crate::operations::copy_part)
    CopyPart,
    /// [`b2_create_bucket`](crate::operations::create_bucket)
    CreateBucket,
    /// [`b2_create_key`](crate::operations::create_key)
    CreateKey,
    /// [`b2_delete_bucket`](crate::operations::delete_bucket)
    DeleteBucket,
    /// [`b2_delete_file_version`](crate::operations::delete_file_version)
    DeleteFileVersion,
    /// [`b2_delete_key`](crate::operations::delete_key)
    DeleteKey,
    /// [`b2_download_file_by_id`](crate::operations::download_file_by_id)
    DownloadFileById,
    /// [`b2_download_file_by_name`](crate::operations::download_file_by_name)
    DownloadFileByName,
    /// [`b2_finish_large_file`](crate::operations::finish_large_file)
    FinishLargeFile,
    /// [`b2_get_bucket_notification_rules`](crate::operations::get_bucket_notification_rules)
    GetBucketNotificationRules,
    /// [`b2_get_download_authorization`](crate::operations::get_download_authorization)
    GetDownloadAuthorization,
    /// [`b2_get_file_info`](crate::operations::get_file_info)
    GetFileInfo,
    /// [`b2_get_upload_part_url`](crate::operations::get_upload_part_url)
    GetUploadPartUrl,
    /// [`b2_get_upload_url`](crate::operations::get_upload_url)
    GetUploadUrl,
    /// [`b2_hide_file`](crate::operations::hide_file)
    HideFile,
    /// [`b2_list_buckets`](crate::operations::list_buckets)
    ListBuckets,
    /// [`b2_list_file_names`](crate::operations::list_file_names)
    ListFileNames,
    /// [`b2_list_file_versions`](crate::operations::list_file_versions)
    ListFileVersions,
    /// [`b2_list_keys`](crate::operations::list_keys)
    ListKeys,
    /// [`b2_list_parts`](crate::operations::list_parts)
    ListParts,
    /// [`b2_list_unfinished_large_files`](crate::operations::list_unfinished_large_files)
    ListUnfinishedLargeFiles,
    /// [`b2_set_bucket_notification_rules`](crate::operations::set_bucket_notification_rules)
    SetBucketNotificationRules,
    /// [`b2_start_large_file`](crate::operations::start_large_file)
    StartLargeFile,
    /// [`b2_update_bucket`](crate::operations::update_bucket)
    UpdateBucket,
    /// [`b2_update_file_legal_hold`](crate::operations::update_file_legal_hold)
    UpdateFileLegalHold,
    /// [`b2_update_file_retention`](crate::operations::update_file_retention)
    UpdateFileRetention,
    /// [`b2_upload_file`](crate::operations::upload_file)
    UploadFile,
    /// [`b2_upload_part`](crate::operations::upload_part)
    UploadPart,
}

impl Operation {
    /// Every operation, in order of name.
    pub const ALL: &[Self] = &[
        Self::AuthorizeAccount,
        Self::CancelLargeFile,
        Self::CopyFile,
        Self::CopyPart,
        Self::CreateBucket,
        Self::CreateKey,
        Self::DeleteBucket,
        Self::DeleteFileVersion,
        Self::DeleteKey,
        Self::DownloadFileById,
        Self::DownloadFileByName,
        Self::FinishLargeFile,
        Self::GetBucketNotificationRules,
        Self::GetDownloadAuthorization,
        Self::GetFileInfo,
        Self::GetUploadPartUrl,
        Self::GetUploadUrl,
        Self::HideFile,
        Self::ListBuckets,
        Self::ListFileNames,
        Self::ListFileVersions,
        Self::ListKeys,
        Self::ListParts,
        Self::ListUnfinishedLargeFiles,
        Self::SetBucketNotificationRules,
        Self::StartLargeFile,
        Self::UpdateBucket,
        Self::UpdateFileLegalHold,
        Self::UpdateFileRetention,
        Self::UploadFile,
        Self::UploadPart,
    ];

    #[doc(hidden)]
    pub fn model(self) -> &'static OperationModel {
        match self {
            Self::AuthorizeAccount => &crate::model::B2_AUTHORIZE_ACCOUNT,
            Self::CancelLargeFile => &crate::model::B2_CANCEL_LARGE_FILE,
            Self::CopyFile => &crate::model::B2_COPY_FILE,
            Self::CopyPart => &crate::model::B2_COPY_PART,
            Self::CreateBucket => &crate::model::B2_CREATE_BUCKET,
            Self::CreateKey => &crate::model::B2_CREATE_KEY,
            Self::DeleteBucket => &crate::model::B2_DELETE_BUCKET,
            Self::DeleteFileVersion => &crate::model::B2_DELETE_FILE_VERSION,
            Self::DeleteKey => &crate::model::B2_DELETE_KEY,
            Self::DownloadFileById => &crate::model::B2_DOWNLOAD_FILE_BY_ID,
            Self::DownloadFileByName => &crate::model::B2_DOWNLOAD_FILE_BY_NAME,
            Self::FinishLargeFile => &crate::model::B2_FINISH_LARGE_FILE,
            Self::GetBucketNotificationRules => &crate::model::B2_GET_BUCKET_NOTIFICATION_RULES,
            Self::GetDownloadAuthorization => &crate::model::B2_GET_DOWNLOAD_AUTHORIZATION,
            Self::GetFileInfo => &crate::model::B2_GET_FILE_INFO,
            Self::GetUploadPartUrl => &crate::model::B2_GET_UPLOAD_PART_URL,
            Self::GetUploadUrl => &crate::model::B2_GET_UPLOAD_URL,
            Self::HideFile => &crate::model::B2_HIDE_FILE,
            Self::ListBuckets => &crate::model::B2_LIST_BUCKETS,
            Self::ListFileNames => &crate::model::B2_LIST_FILE_NAMES,
            Self::ListFileVersions => &crate::model::B2_LIST_FILE_VERSIONS,
            Self::ListKeys => &crate::model::B2_LIST_KEYS,
            Self::ListParts => &crate::model::B2_LIST_PARTS,
            Self::ListUnfinishedLargeFiles => &crate::model::B2_LIST_UNFINISHED_LARGE_FILES,
            Self::SetBucketNotificationRules => &crate::model::B2_SET_BUCKET_NOTIFICATION_RULES,
            Self::StartLargeFile => &crate::model::B2_START_LARGE_FILE,
            Self::UpdateBucket => &crate::model::B2_UPDATE_BUCKET,
            Self::UpdateFileLegalHold => &crate::model::B2_UPDATE_FILE_LEGAL_HOLD,
            Self::UpdateFileRetention => &crate::model::B2_UPDATE_FILE_RETENTION,
            Self::UploadFile => &crate::model::B2_UPLOAD_FILE,
            Self::UploadPart => &crate::model::B2_UPLOAD_PART,
        }
    }
}

// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The API's operations, as values.

use http::Method;

use crate::enums::Capability;
use crate::operation::facts::{Facts, Kind, Repeat};
use crate::{ApiVersion, ErrorCode, TransactionClass};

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

    pub(crate) fn facts(self) -> &'static Facts {
        match self {
            Self::AuthorizeAccount => &B2_AUTHORIZE_ACCOUNT,
            Self::CancelLargeFile => &B2_CANCEL_LARGE_FILE,
            Self::CopyFile => &B2_COPY_FILE,
            Self::CopyPart => &B2_COPY_PART,
            Self::CreateBucket => &B2_CREATE_BUCKET,
            Self::CreateKey => &B2_CREATE_KEY,
            Self::DeleteBucket => &B2_DELETE_BUCKET,
            Self::DeleteFileVersion => &B2_DELETE_FILE_VERSION,
            Self::DeleteKey => &B2_DELETE_KEY,
            Self::DownloadFileById => &B2_DOWNLOAD_FILE_BY_ID,
            Self::DownloadFileByName => &B2_DOWNLOAD_FILE_BY_NAME,
            Self::FinishLargeFile => &B2_FINISH_LARGE_FILE,
            Self::GetBucketNotificationRules => &B2_GET_BUCKET_NOTIFICATION_RULES,
            Self::GetDownloadAuthorization => &B2_GET_DOWNLOAD_AUTHORIZATION,
            Self::GetFileInfo => &B2_GET_FILE_INFO,
            Self::GetUploadPartUrl => &B2_GET_UPLOAD_PART_URL,
            Self::GetUploadUrl => &B2_GET_UPLOAD_URL,
            Self::HideFile => &B2_HIDE_FILE,
            Self::ListBuckets => &B2_LIST_BUCKETS,
            Self::ListFileNames => &B2_LIST_FILE_NAMES,
            Self::ListFileVersions => &B2_LIST_FILE_VERSIONS,
            Self::ListKeys => &B2_LIST_KEYS,
            Self::ListParts => &B2_LIST_PARTS,
            Self::ListUnfinishedLargeFiles => &B2_LIST_UNFINISHED_LARGE_FILES,
            Self::SetBucketNotificationRules => &B2_SET_BUCKET_NOTIFICATION_RULES,
            Self::StartLargeFile => &B2_START_LARGE_FILE,
            Self::UpdateBucket => &B2_UPDATE_BUCKET,
            Self::UpdateFileLegalHold => &B2_UPDATE_FILE_LEGAL_HOLD,
            Self::UpdateFileRetention => &B2_UPDATE_FILE_RETENTION,
            Self::UploadFile => &B2_UPLOAD_FILE,
            Self::UploadPart => &B2_UPLOAD_PART,
        }
    }
}

static B2_AUTHORIZE_ACCOUNT: Facts = Facts {
    name: "b2_authorize_account",
    kind: Kind::LogIn,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: None,
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::Unsupported,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_CANCEL_LARGE_FILE: Facts = Facts {
    name: "b2_cancel_large_file",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat { done: &[ErrorCode::BadRequest], ..Repeat::PLAIN },
};

static B2_COPY_FILE: Facts = Facts {
    name: "b2_copy_file",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::SourceTooLarge,
        ErrorCode::BucketMissingFileLock,
        ErrorCode::RetainUntilTimestampMustBeInFuture,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::CapExceeded,
        ErrorCode::NotFound,
        ErrorCode::RequestTimeout,
        ErrorCode::RangeNotSatisfiable,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat { doubles: true, look: Some("b2_list_file_versions"), ..Repeat::PLAIN },
};

static B2_COPY_PART: Facts = Facts {
    name: "b2_copy_part",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::SourceTooLarge,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::CapExceeded,
        ErrorCode::NotFound,
        ErrorCode::RequestTimeout,
        ErrorCode::RangeNotSatisfiable,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_CREATE_BUCKET: Facts = Facts {
    name: "b2_create_bucket",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteBuckets),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::DuplicateBucketName,
        ErrorCode::InvalidBucketName,
        ErrorCode::TooManyBuckets,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::EmailNotVerified,
        ErrorCode::NoPaymentHistory,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat {
        unclear: &[ErrorCode::DuplicateBucketName],
        look: Some("b2_list_buckets"),
        ..Repeat::PLAIN
    },
};

static B2_CREATE_KEY: Facts = Facts {
    name: "b2_create_key",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteKeys),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat { doubles: true, look: Some("b2_list_keys"), ..Repeat::PLAIN },
};

static B2_DELETE_BUCKET: Facts = Facts {
    name: "b2_delete_bucket",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::DeleteBuckets),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadJson,
        ErrorCode::BadBucketId,
        ErrorCode::CannotDeleteNonEmptyBucket,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat { done: &[ErrorCode::BadBucketId], ..Repeat::PLAIN },
};

static B2_DELETE_FILE_VERSION: Facts = Facts {
    name: "b2_delete_file_version",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::DeleteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::FileNotPresent,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat { done: &[ErrorCode::FileNotPresent], ..Repeat::PLAIN },
};

static B2_DELETE_KEY: Facts = Facts {
    name: "b2_delete_key",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::DeleteKeys),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_DOWNLOAD_FILE_BY_ID: Facts = Facts {
    name: "b2_download_file_by_id",
    kind: Kind::Download,
    methods: &[Method::GET, Method::HEAD, Method::POST],
    class: TransactionClass::B,
    capability: Some(Capability::ReadFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::DownloadCapExceeded,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::NotFound,
        ErrorCode::RangeNotSatisfiable,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_DOWNLOAD_FILE_BY_NAME: Facts = Facts {
    name: "b2_download_file_by_name",
    kind: Kind::Download,
    methods: &[Method::GET, Method::HEAD],
    class: TransactionClass::B,
    capability: Some(Capability::ReadFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::DownloadCapExceeded,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::NotFound,
        ErrorCode::RangeNotSatisfiable,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_FINISH_LARGE_FILE: Facts = Facts {
    name: "b2_finish_large_file",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::MissingPart,
        ErrorCode::PartSha1Mismatch,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat {
        unclear: &[ErrorCode::BadRequest],
        look: Some("b2_get_file_info"),
        ..Repeat::PLAIN
    },
};

static B2_GET_BUCKET_NOTIFICATION_RULES: Facts = Facts {
    name: "b2_get_bucket_notification_rules",
    kind: Kind::Json,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::ReadBucketNotifications),
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_GET_DOWNLOAD_AUTHORIZATION: Facts = Facts {
    name: "b2_get_download_authorization",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::ShareFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::InvalidBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_GET_FILE_INFO: Facts = Facts {
    name: "b2_get_file_info",
    kind: Kind::Json,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::B,
    capability: Some(Capability::ReadFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::DownloadCapExceeded,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::NotFound,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_GET_UPLOAD_PART_URL: Facts = Facts {
    name: "b2_get_upload_part_url",
    kind: Kind::Json,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::StorageCapExceeded,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_GET_UPLOAD_URL: Facts = Facts {
    name: "b2_get_upload_url",
    kind: Kind::Json,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::InvalidBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::StorageCapExceeded,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_HIDE_FILE: Facts = Facts {
    name: "b2_hide_file",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::InvalidBucketId,
        ErrorCode::NoSuchFile,
        ErrorCode::AlreadyHidden,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat { done: &[ErrorCode::AlreadyHidden], ..Repeat::PLAIN },
};

static B2_LIST_BUCKETS: Facts = Facts {
    name: "b2_list_buckets",
    kind: Kind::Json,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::ListBuckets),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_LIST_FILE_NAMES: Facts = Facts {
    name: "b2_list_file_names",
    kind: Kind::Json,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::ListFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::InvalidBucketId,
        ErrorCode::OutOfRange,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_LIST_FILE_VERSIONS: Facts = Facts {
    name: "b2_list_file_versions",
    kind: Kind::Json,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::ListFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::InvalidBucketId,
        ErrorCode::InvalidFileId,
        ErrorCode::OutOfRange,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_LIST_KEYS: Facts = Facts {
    name: "b2_list_keys",
    kind: Kind::Json,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::ListKeys),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_LIST_PARTS: Facts = Facts {
    name: "b2_list_parts",
    kind: Kind::Json,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_LIST_UNFINISHED_LARGE_FILES: Facts = Facts {
    name: "b2_list_unfinished_large_files",
    kind: Kind::Json,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::ListFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::InvalidBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_SET_BUCKET_NOTIFICATION_RULES: Facts = Facts {
    name: "b2_set_bucket_notification_rules",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteBucketNotifications),
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::EventTypesEmpty,
        ErrorCode::EventTypeInvalid,
        ErrorCode::EventTypeOverlap,
        ErrorCode::EventTypeCategories,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_START_LARGE_FILE: Facts = Facts {
    name: "b2_start_large_file",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::InvalidBucketId,
        ErrorCode::CustomTimestampInvalid,
        ErrorCode::CustomTimestampNotAllowed,
        ErrorCode::BucketMissingFileLock,
        ErrorCode::RetainUntilTimestampMustBeInFuture,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::UnsupportedMediaType,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat { doubles: true, look: Some("b2_list_unfinished_large_files"), ..Repeat::PLAIN },
};

static B2_UPDATE_BUCKET: Facts = Facts {
    name: "b2_update_bucket",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteBuckets),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BucketMissingFileLock,
        ErrorCode::FileLockConflict,
        ErrorCode::SourceReplicationConflict,
        ErrorCode::RestrictedBucketConflict,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::EmailNotVerified,
        ErrorCode::NoPaymentHistory,
        ErrorCode::Conflict,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat {
        unclear: &[ErrorCode::Conflict],
        look: Some("b2_list_buckets"),
        ..Repeat::PLAIN
    },
};

static B2_UPDATE_FILE_LEGAL_HOLD: Facts = Facts {
    name: "b2_update_file_legal_hold",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFileLegalHolds),
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::FileNotPresent,
        ErrorCode::BucketMissingFileLock,
        ErrorCode::MetadataExceeded,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::CapExceeded,
        ErrorCode::MethodNotAllowed,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_UPDATE_FILE_RETENTION: Facts = Facts {
    name: "b2_update_file_retention",
    kind: Kind::Json,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFileRetentions),
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::FileNotPresent,
        ErrorCode::BucketMissingFileLock,
        ErrorCode::RetainUntilTimestampMustBeInFuture,
        ErrorCode::MetadataExceeded,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::CapExceeded,
        ErrorCode::MethodNotAllowed,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

static B2_UPLOAD_FILE: Facts = Facts {
    name: "b2_upload_file",
    kind: Kind::Upload,
    methods: &[Method::POST],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::PartSha1Mismatch,
        ErrorCode::AuthTokenLimit,
        ErrorCode::CustomTimestampInvalid,
        ErrorCode::CustomTimestampNotAllowed,
        ErrorCode::BucketMissingFileLock,
        ErrorCode::RetainUntilTimestampMustBeInFuture,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::CapExceeded,
        ErrorCode::StorageCapExceeded,
        ErrorCode::MethodNotAllowed,
        ErrorCode::RequestTimeout,
        ErrorCode::LengthRequired,
        ErrorCode::UnsupportedMediaType,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat { doubles: true, look: Some("b2_list_file_versions"), ..Repeat::PLAIN },
};

static B2_UPLOAD_PART: Facts = Facts {
    name: "b2_upload_part",
    kind: Kind::Upload,
    methods: &[Method::POST],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::PartSha1Mismatch,
        ErrorCode::AuthTokenLimit,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::MethodNotAllowed,
        ErrorCode::RequestTimeout,
        ErrorCode::LengthRequired,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    repeat: Repeat::PLAIN,
};

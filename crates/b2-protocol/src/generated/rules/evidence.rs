// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Each source that rules cite, as its sort of evidence.

use crate::{Evidence, EvidenceKind};

pub(super) const DOCUMENTED_API_INTRODUCTION: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: introduction to the Native API",
    url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
    date: None,
};

pub(super) const DOCUMENTED_B2_AUTHORIZE_ACCOUNT: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_authorize_account",
    url: Some("https://www.backblaze.com/apidocs/b2-authorize-account"),
    date: None,
};

pub(super) const DOCUMENTED_B2_CANCEL_LARGE_FILE: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_cancel_large_file",
    url: Some("https://www.backblaze.com/apidocs/b2-cancel-large-file"),
    date: None,
};

pub(super) const DOCUMENTED_B2_COPY_FILE: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_copy_file",
    url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
    date: None,
};

pub(super) const DOCUMENTED_B2_COPY_PART: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_copy_part",
    url: Some("https://www.backblaze.com/apidocs/b2-copy-part"),
    date: None,
};

pub(super) const DOCUMENTED_B2_CREATE_BUCKET: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_create_bucket",
    url: Some("https://www.backblaze.com/apidocs/b2-create-bucket"),
    date: None,
};

pub(super) const DOCUMENTED_B2_CREATE_KEY: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_create_key",
    url: Some("https://www.backblaze.com/apidocs/b2-create-key"),
    date: None,
};

pub(super) const DOCUMENTED_B2_DELETE_BUCKET: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_delete_bucket",
    url: Some("https://www.backblaze.com/apidocs/b2-delete-bucket"),
    date: None,
};

pub(super) const DOCUMENTED_B2_DELETE_FILE_VERSION: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_delete_file_version",
    url: Some("https://www.backblaze.com/apidocs/b2-delete-file-version"),
    date: None,
};

pub(super) const DOCUMENTED_B2_DELETE_KEY: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_delete_key",
    url: Some("https://www.backblaze.com/apidocs/b2-delete-key"),
    date: None,
};

pub(super) const DOCUMENTED_B2_DOWNLOAD_FILE_BY_ID: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_download_file_by_id",
    url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
    date: None,
};

pub(super) const DOCUMENTED_B2_DOWNLOAD_FILE_BY_NAME: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_download_file_by_name",
    url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-name"),
    date: None,
};

pub(super) const DOCUMENTED_B2_FINISH_LARGE_FILE: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_finish_large_file",
    url: Some("https://www.backblaze.com/apidocs/b2-finish-large-file"),
    date: None,
};

pub(super) const DOCUMENTED_B2_GET_BUCKET_NOTIFICATION_RULES: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_get_bucket_notification_rules",
    url: Some("https://www.backblaze.com/apidocs/b2-get-bucket-notification-rules"),
    date: None,
};

pub(super) const DOCUMENTED_B2_GET_DOWNLOAD_AUTHORIZATION: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_get_download_authorization",
    url: Some("https://www.backblaze.com/apidocs/b2-get-download-authorization"),
    date: None,
};

pub(super) const DOCUMENTED_B2_GET_FILE_INFO: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_get_file_info",
    url: Some("https://www.backblaze.com/apidocs/b2-get-file-info"),
    date: None,
};

pub(super) const DOCUMENTED_B2_GET_UPLOAD_PART_URL: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_get_upload_part_url",
    url: Some("https://www.backblaze.com/apidocs/b2-get-upload-part-url"),
    date: None,
};

pub(super) const DOCUMENTED_B2_GET_UPLOAD_URL: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_get_upload_url",
    url: Some("https://www.backblaze.com/apidocs/b2-get-upload-url"),
    date: None,
};

pub(super) const DOCUMENTED_B2_HIDE_FILE: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_hide_file",
    url: Some("https://www.backblaze.com/apidocs/b2-hide-file"),
    date: None,
};

pub(super) const DOCUMENTED_B2_LIST_BUCKETS: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_list_buckets",
    url: Some("https://www.backblaze.com/apidocs/b2-list-buckets"),
    date: None,
};

pub(super) const DOCUMENTED_B2_LIST_FILE_NAMES: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_list_file_names",
    url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    date: None,
};

pub(super) const DOCUMENTED_B2_LIST_FILE_VERSIONS: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_list_file_versions",
    url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    date: None,
};

pub(super) const DOCUMENTED_B2_LIST_KEYS: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_list_keys",
    url: Some("https://www.backblaze.com/apidocs/b2-list-keys"),
    date: None,
};

pub(super) const DOCUMENTED_B2_LIST_PARTS: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_list_parts",
    url: Some("https://www.backblaze.com/apidocs/b2-list-parts"),
    date: None,
};

pub(super) const DOCUMENTED_B2_LIST_UNFINISHED_LARGE_FILES: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_list_unfinished_large_files",
    url: Some("https://www.backblaze.com/apidocs/b2-list-unfinished-large-files"),
    date: None,
};

pub(super) const DOCUMENTED_B2_SET_BUCKET_NOTIFICATION_RULES: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_set_bucket_notification_rules",
    url: Some("https://www.backblaze.com/apidocs/b2-set-bucket-notification-rules"),
    date: None,
};

pub(super) const DOCUMENTED_B2_START_LARGE_FILE: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_start_large_file",
    url: Some("https://www.backblaze.com/apidocs/b2-start-large-file"),
    date: None,
};

pub(super) const DOCUMENTED_B2_UPDATE_BUCKET: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_update_bucket",
    url: Some("https://www.backblaze.com/apidocs/b2-update-bucket"),
    date: None,
};

pub(super) const DOCUMENTED_B2_UPDATE_FILE_LEGAL_HOLD: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_update_file_legal_hold",
    url: Some("https://www.backblaze.com/apidocs/b2-update-file-legal-hold"),
    date: None,
};

pub(super) const DOCUMENTED_B2_UPDATE_FILE_RETENTION: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_update_file_retention",
    url: Some("https://www.backblaze.com/apidocs/b2-update-file-retention"),
    date: None,
};

pub(super) const DOCUMENTED_B2_UPLOAD_FILE: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_upload_file",
    url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
    date: None,
};

pub(super) const DOCUMENTED_B2_UPLOAD_PART: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: b2_upload_part",
    url: Some("https://www.backblaze.com/apidocs/b2-upload-part"),
    date: None,
};

pub(super) const DOCUMENTED_BUCKETS: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: buckets",
    url: Some("https://www.backblaze.com/docs/cloud-storage-buckets"),
    date: None,
};

pub(super) const DOCUMENTED_CACHE_CONTROL: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: cache control",
    url: Some(
        "https://www.backblaze.com/docs/cloud-storage-configure-cache-control-policies-with-the-native-api",
    ),
    date: None,
};

pub(super) const DOCUMENTED_CALLING: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: calling the API",
    url: Some("https://www.backblaze.com/b2/docs/calling.html"),
    date: None,
};

pub(super) const DOCUMENTED_CAPABILITIES: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: key capabilities",
    url: Some("https://www.backblaze.com/docs/cloud-storage-application-key-capabilities"),
    date: None,
};

pub(super) const DOCUMENTED_CHECKLIST: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: integration checklist",
    url: Some("https://www.backblaze.com/docs/cloud-storage-integration-checklist"),
    date: None,
};

pub(super) const DOCUMENTED_CORS: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: CORS rules",
    url: Some("https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules"),
    date: None,
};

pub(super) const DOCUMENTED_ENCRYPTION: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: server-side encryption",
    url: Some(
        "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api",
    ),
    date: None,
};

pub(super) const DOCUMENTED_FILES: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: files",
    url: Some("https://www.backblaze.com/docs/cloud-storage-files"),
    date: None,
};

pub(super) const DOCUMENTED_FILE_INFO: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: file information",
    url: Some(
        "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api",
    ),
    date: None,
};

pub(super) const DOCUMENTED_FILE_VERSIONS: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: file versions",
    url: Some("https://www.backblaze.com/b2/docs/file_versions.html"),
    date: None,
};

pub(super) const DOCUMENTED_ITERATE_CH_CYBERDUCK_14768: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "iterate-ch/cyberduck#14768",
    url: Some("https://github.com/iterate-ch/cyberduck/issues/14768"),
    date: None,
};

pub(super) const DOCUMENTED_KEYS: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: application keys",
    url: Some("https://www.backblaze.com/docs/cloud-storage-create-and-manage-app-keys"),
    date: None,
};

pub(super) const DOCUMENTED_KURIN_BLAZER_52: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "kurin/blazer#52",
    url: Some("https://github.com/kurin/blazer/issues/52"),
    date: None,
};

pub(super) const DOCUMENTED_LARGE_FILES: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: large files",
    url: Some("https://www.backblaze.com/docs/cloud-storage-large-files"),
    date: None,
};

pub(super) const DOCUMENTED_LIFECYCLE: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: lifecycle rules",
    url: Some("https://www.backblaze.com/docs/cloud-storage-lifecycle-rules"),
    date: None,
};

pub(super) const DOCUMENTED_NOTIFICATIONS: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: event notifications",
    url: Some("https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide"),
    date: None,
};

pub(super) const DOCUMENTED_OBJECT_LOCK: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: Object Lock",
    url: Some(
        "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
    ),
    date: None,
};

pub(super) const DOCUMENTED_OLD_FILES: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: files, earlier editions",
    url: Some("https://www.backblaze.com/b2/docs/files.html"),
    date: None,
};

pub(super) const DOCUMENTED_REPLICATION: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: replication rules",
    url: Some(
        "https://www.backblaze.com/docs/cloud-storage-create-a-cloud-replication-rule-with-the-native-api",
    ),
    date: None,
};

pub(super) const DOCUMENTED_REPLICATION_LIMITS: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: limits of Cloud Replication",
    url: Some("https://help.backblaze.com/hc/en-us/articles/4505969041051"),
    date: None,
};

pub(super) const DOCUMENTED_STRING_ENCODING: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: string encoding",
    url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-string-encoding"),
    date: None,
};

pub(super) const DOCUMENTED_VERSIONS: Evidence = Evidence {
    kind: EvidenceKind::Documented,
    source: "Backblaze: API versions",
    url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-versions"),
    date: None,
};

pub(super) const MEASURED_COMMAND_LINE_2026_11_27: Evidence = Evidence {
    kind: EvidenceKind::Measured,
    source: "Backblaze/B2_Command_Line_Tool",
    url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    date: Some("2026-11-27"),
};

pub(super) const MEASURED_MCP_2026_06_09: Evidence = Evidence {
    kind: EvidenceKind::Measured,
    source: "backblaze-labs/b2-mcp",
    url: Some("https://github.com/backblaze-labs/b2-mcp"),
    date: Some("2026-06-09"),
};

pub(super) const MEASURED_MCP_2026_10_12: Evidence = Evidence {
    kind: EvidenceKind::Measured,
    source: "backblaze-labs/b2-mcp",
    url: Some("https://github.com/backblaze-labs/b2-mcp"),
    date: Some("2026-10-12"),
};

pub(super) const MEASURED_MCP_2026_10_14: Evidence = Evidence {
    kind: EvidenceKind::Measured,
    source: "backblaze-labs/b2-mcp",
    url: Some("https://github.com/backblaze-labs/b2-mcp"),
    date: Some("2026-10-14"),
};

pub(super) const MEASURED_OPERATOR_2026_10: Evidence = Evidence {
    kind: EvidenceKind::Measured,
    source: "the live tests of backblaze-b2-samples/b2-kubernetes-operator",
    url: Some(
        "https://github.com/backblaze-b2-samples/b2-kubernetes-operator/blob/627fa240bebecc1ba7b5801396fa94545d80aa83/test/live/README.md",
    ),
    date: Some("2026-10"),
};

pub(super) const MEASURED_TYPESCRIPT_SDK_2026_11_10: Evidence = Evidence {
    kind: EvidenceKind::Measured,
    source: "backblaze-labs/b2-sdk-typescript",
    url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
    date: Some("2026-11-10"),
};

pub(super) const OBSERVED_APACHE_OPENDAL_5997_2025: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "apache/opendal#5997",
    url: Some("https://github.com/apache/opendal/issues/5997"),
    date: Some("2025"),
};

pub(super) const OBSERVED_BACKBLAZE_B2_COMMAND_LINE_TOOL_1050: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/B2_Command_Line_Tool#1050",
    url: Some("https://github.com/Backblaze/B2_Command_Line_Tool/issues/1050"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_COMMAND_LINE_TOOL_1090: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/B2_Command_Line_Tool#1090",
    url: Some("https://github.com/Backblaze/B2_Command_Line_Tool/issues/1090"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_COMMAND_LINE_TOOL_362: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/B2_Command_Line_Tool#362",
    url: Some("https://github.com/Backblaze/B2_Command_Line_Tool/issues/362"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_COMMAND_LINE_TOOL_585: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/B2_Command_Line_Tool#585",
    url: Some("https://github.com/Backblaze/B2_Command_Line_Tool/issues/585"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_COMMAND_LINE_TOOL_590: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/B2_Command_Line_Tool#590",
    url: Some("https://github.com/Backblaze/B2_Command_Line_Tool/issues/590"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_SAMPLES_CLOUDFLARE_B2_7: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "backblaze-b2-samples/cloudflare-b2#7",
    url: Some("https://github.com/backblaze-b2-samples/cloudflare-b2/issues/7"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_SDK_JAVA_151: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/b2-sdk-java#151",
    url: Some("https://github.com/Backblaze/b2-sdk-java/issues/151"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_SDK_JAVA_172: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/b2-sdk-java#172",
    url: Some("https://github.com/Backblaze/b2-sdk-java/issues/172"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_SDK_JAVA_59: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/b2-sdk-java#59",
    url: Some("https://github.com/Backblaze/b2-sdk-java/issues/59"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_SDK_PYTHON_247: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/b2-sdk-python#247",
    url: Some("https://github.com/Backblaze/b2-sdk-python/issues/247"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_SDK_PYTHON_357: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/b2-sdk-python#357",
    url: Some("https://github.com/Backblaze/b2-sdk-python/issues/357"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_SDK_PYTHON_509: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/b2-sdk-python#509",
    url: Some("https://github.com/Backblaze/b2-sdk-python/issues/509"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_SDK_PYTHON_79: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/b2-sdk-python#79",
    url: Some("https://github.com/Backblaze/b2-sdk-python/issues/79"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_B2_SDK_PYTHON_98: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/b2-sdk-python#98",
    url: Some("https://github.com/Backblaze/b2-sdk-python/issues/98"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_LABS_B2_MCP_211: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "backblaze-labs/b2-mcp#211",
    url: Some("https://github.com/backblaze-labs/b2-mcp/issues/211"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_LABS_B2_MCP_215: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "backblaze-labs/b2-mcp#215",
    url: Some("https://github.com/backblaze-labs/b2-mcp/issues/215"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_LABS_B2_MCP_244: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "backblaze-labs/b2-mcp#244",
    url: Some("https://github.com/backblaze-labs/b2-mcp/issues/244"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_LABS_B2_MCP_25: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "backblaze-labs/b2-mcp#25",
    url: Some("https://github.com/backblaze-labs/b2-mcp/issues/25"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_TERRAFORM_PROVIDER_B2_101: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/terraform-provider-b2#101",
    url: Some("https://github.com/Backblaze/terraform-provider-b2/issues/101"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_TERRAFORM_PROVIDER_B2_129: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/terraform-provider-b2#129",
    url: Some("https://github.com/Backblaze/terraform-provider-b2/issues/129"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_TERRAFORM_PROVIDER_B2_151: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/terraform-provider-b2#151",
    url: Some("https://github.com/Backblaze/terraform-provider-b2/issues/151"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_TERRAFORM_PROVIDER_B2_4: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/terraform-provider-b2#4",
    url: Some("https://github.com/Backblaze/terraform-provider-b2/issues/4"),
    date: None,
};

pub(super) const OBSERVED_BACKBLAZE_TERRAFORM_PROVIDER_B2_74: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "Backblaze/terraform-provider-b2#74",
    url: Some("https://github.com/Backblaze/terraform-provider-b2/issues/74"),
    date: None,
};

pub(super) const OBSERVED_CORYRWEST_B2_NET_41: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "coryrwest/B2.NET#41",
    url: Some("https://github.com/coryrwest/B2.NET/issues/41"),
    date: None,
};

pub(super) const OBSERVED_DUPLICACY: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "gilbertchen/duplicacy",
    url: Some(
        "https://github.com/gilbertchen/duplicacy/commit/836a785798386b15e6b6f23dddd1403961be37d0",
    ),
    date: None,
};

pub(super) const OBSERVED_DUPLICATI_DUPLICATI_3214: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "duplicati/duplicati#3214",
    url: Some("https://github.com/duplicati/duplicati/issues/3214"),
    date: None,
};

pub(super) const OBSERVED_DURABLE_DB_2026_11: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "notes on B2 in ericflo/durable-db",
    url: Some(
        "https://github.com/ericflo/durable-db/blob/1098d275b5cd70988a1ce13d6758351d351ec321/docs/b2.md",
    ),
    date: Some("2026-11"),
};

pub(super) const OBSERVED_FOG_FOG_BACKBLAZE_31: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "fog/fog-backblaze#31",
    url: Some("https://github.com/fog/fog-backblaze/issues/31"),
    date: None,
};

pub(super) const OBSERVED_HOMELAB: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "notes on key rotation in wenenhoe/homelab",
    url: Some("https://github.com/wenenhoe/homelab"),
    date: None,
};

pub(super) const OBSERVED_ITERATE_CH_CYBERDUCK_14768: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "iterate-ch/cyberduck#14768",
    url: Some("https://github.com/iterate-ch/cyberduck/issues/14768"),
    date: None,
};

pub(super) const OBSERVED_ITERATE_CH_CYBERDUCK_18101_2026: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "iterate-ch/cyberduck#18101",
    url: Some("https://github.com/iterate-ch/cyberduck/issues/18101"),
    date: Some("2026"),
};

pub(super) const OBSERVED_KOPIA_2021: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "kopia/kopia",
    url: Some("https://github.com/kopia/kopia/commit/26fff65f7b84000bee41dd50a22b71bfc2cf5ea8"),
    date: Some("2021"),
};

pub(super) const OBSERVED_KOTHAR_GO_BACKBLAZE_9: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "kothar/go-backblaze#9",
    url: Some("https://github.com/kothar/go-backblaze/issues/9"),
    date: None,
};

pub(super) const OBSERVED_KURIN_BLAZER_13: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "kurin/blazer#13",
    url: Some("https://github.com/kurin/blazer/issues/13"),
    date: None,
};

pub(super) const OBSERVED_KURIN_BLAZER_34: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "kurin/blazer#34",
    url: Some("https://github.com/kurin/blazer/issues/34"),
    date: None,
};

pub(super) const OBSERVED_MATTWELKE_UPLOAD_FILE_TO_BACKBLAZE_B2_FROM_BROWSER_EXAMPLE_170: Evidence =
    Evidence {
        kind: EvidenceKind::Observed,
        source: "mattwelke/upload-file-to-backblaze-b2-from-browser-example#170",
        url: Some(
            "https://github.com/mattwelke/upload-file-to-backblaze-b2-from-browser-example/issues/170",
        ),
        date: None,
    };

pub(super) const OBSERVED_MICROCOMPILER_BACKBLAZE_10: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "microcompiler/backblaze#10",
    url: Some("https://github.com/microcompiler/backblaze/issues/10"),
    date: None,
};

pub(super) const OBSERVED_MICROCOMPILER_BACKBLAZE_19: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "microcompiler/backblaze#19",
    url: Some("https://github.com/microcompiler/backblaze/issues/19"),
    date: None,
};

pub(super) const OBSERVED_MICROCOMPILER_BACKBLAZE_29: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "microcompiler/backblaze#29",
    url: Some("https://github.com/microcompiler/backblaze/issues/29"),
    date: None,
};

pub(super) const OBSERVED_MTINGERS_BACKBLAZE_B2_8: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "mtingers/backblaze-b2#8",
    url: Some("https://github.com/mtingers/backblaze-b2/issues/8"),
    date: None,
};

pub(super) const OBSERVED_RCLONE_RCLONE_2159_2018: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "rclone/rclone#2159",
    url: Some("https://github.com/rclone/rclone/issues/2159"),
    date: Some("2018"),
};

pub(super) const OBSERVED_RCLONE_RCLONE_310: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "rclone/rclone#310",
    url: Some("https://github.com/rclone/rclone/issues/310"),
    date: None,
};

pub(super) const OBSERVED_RCLONE_RCLONE_3465: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "rclone/rclone#3465",
    url: Some("https://github.com/rclone/rclone/issues/3465"),
    date: None,
};

pub(super) const OBSERVED_RCLONE_RCLONE_3654: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "rclone/rclone#3654",
    url: Some("https://github.com/rclone/rclone/issues/3654"),
    date: None,
};

pub(super) const OBSERVED_RCLONE_RCLONE_3990: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "rclone/rclone#3990",
    url: Some("https://github.com/rclone/rclone/issues/3990"),
    date: None,
};

pub(super) const OBSERVED_RCLONE_RCLONE_3991: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "rclone/rclone#3991",
    url: Some("https://github.com/rclone/rclone/issues/3991"),
    date: None,
};

pub(super) const OBSERVED_RCLONE_RCLONE_7412: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "rclone/rclone#7412",
    url: Some("https://github.com/rclone/rclone/issues/7412"),
    date: None,
};

pub(super) const OBSERVED_RCLONE_RCLONE_8315: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "rclone/rclone#8315",
    url: Some("https://github.com/rclone/rclone/issues/8315"),
    date: None,
};

pub(super) const OBSERVED_RCLONE_RCLONE_8978: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "rclone/rclone#8978",
    url: Some("https://github.com/rclone/rclone/issues/8978"),
    date: None,
};

pub(super) const OBSERVED_RCLONE_RCLONE_965_2016: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "rclone/rclone#965",
    url: Some("https://github.com/rclone/rclone/issues/965"),
    date: Some("2016"),
};

pub(super) const OBSERVED_RESTIC_RESTIC_3544: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "restic/restic#3544",
    url: Some("https://github.com/restic/restic/issues/3544"),
    date: None,
};

pub(super) const OBSERVED_RESTIC_RESTIC_5741: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "restic/restic#5741",
    url: Some("https://github.com/restic/restic/issues/5741"),
    date: None,
};

pub(super) const OBSERVED_S3QL_S3QL_443: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "s3ql/s3ql#443",
    url: Some("https://github.com/s3ql/s3ql/issues/443"),
    date: None,
};

pub(super) const OBSERVED_SHARE_X_SHARE_X_3958: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "ShareX/ShareX#3958",
    url: Some("https://github.com/ShareX/ShareX/issues/3958"),
    date: None,
};

pub(super) const OBSERVED_SIBBLEGP_B2BLAZE_23: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "sibblegp/b2blaze#23",
    url: Some("https://github.com/sibblegp/b2blaze/issues/23"),
    date: None,
};

pub(super) const OBSERVED_SWAMP_2026: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "sntxrr/swamp-backblaze",
    url: Some("https://github.com/sntxrr/swamp-backblaze"),
    date: Some("2026"),
};

pub(super) const OBSERVED_SWAMP_2026_08: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "sntxrr/swamp-backblaze",
    url: Some("https://github.com/sntxrr/swamp-backblaze"),
    date: Some("2026-08"),
};

pub(super) const OBSERVED_SYNAPTICLOOP: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "responses in the tests of synapticloop/backblaze-b2-java-api",
    url: Some("https://github.com/synapticloop/backblaze-b2-java-api"),
    date: None,
};

pub(super) const OBSERVED_TRAFFIC_2016: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "v1 responses of 2016 in apache/libcloud",
    url: Some(
        "https://github.com/apache/libcloud/tree/HEAD/libcloud/test/storage/fixtures/backblaze_b2",
    ),
    date: None,
};

pub(super) const OBSERVED_TRAFFIC_2019: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "v2 responses of 2019 in the Python SDK's quick start",
    url: Some("https://github.com/Backblaze/b2-sdk-python/blob/HEAD/doc/source/quick_start.rst"),
    date: None,
};

pub(super) const OBSERVED_TRAFFIC_2020: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "v2 traffic of 2020 in keichan34/b2_client",
    url: Some("https://github.com/keichan34/b2_client/tree/HEAD/test/fixtures/vcr_cassettes"),
    date: None,
};

pub(super) const OBSERVED_TRAFFIC_2022: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
    url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
    date: None,
};

pub(super) const OBSERVED_TRAFFIC_2024: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "a v3 log-in of 2024 in rayoz12/rsvp-system",
    url: Some("https://github.com/rayoz12/rsvp-system"),
    date: None,
};

pub(super) const OBSERVED_TRAFFIC_2026: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "v4 responses of 2026 in Backblaze/gists",
    url: Some("https://github.com/Backblaze/gists/tree/HEAD/NativeAPI/Responses"),
    date: None,
};

pub(super) const OBSERVED_YAKOVKHALINSKY_BACKBLAZE_B2_19: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "yakovkhalinsky/backblaze-b2#19",
    url: Some("https://github.com/yakovkhalinsky/backblaze-b2/issues/19"),
    date: None,
};

pub(super) const OBSERVED_YAKOVKHALINSKY_BACKBLAZE_B2_20: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "yakovkhalinsky/backblaze-b2#20",
    url: Some("https://github.com/yakovkhalinsky/backblaze-b2/issues/20"),
    date: None,
};

pub(super) const OBSERVED_YAKOVKHALINSKY_BACKBLAZE_B2_20_2017: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "yakovkhalinsky/backblaze-b2#20",
    url: Some("https://github.com/yakovkhalinsky/backblaze-b2/issues/20"),
    date: Some("2017"),
};

pub(super) const OBSERVED_YAKOVKHALINSKY_BACKBLAZE_B2_3: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "yakovkhalinsky/backblaze-b2#3",
    url: Some("https://github.com/yakovkhalinsky/backblaze-b2/issues/3"),
    date: None,
};

pub(super) const OBSERVED_YAKOVKHALINSKY_BACKBLAZE_B2_31: Evidence = Evidence {
    kind: EvidenceKind::Observed,
    source: "yakovkhalinsky/backblaze-b2#31",
    url: Some("https://github.com/yakovkhalinsky/backblaze-b2/issues/31"),
    date: None,
};

pub(super) const SDK_BACKBLAZE_B2_COMMAND_LINE_TOOL_1150: Evidence = Evidence {
    kind: EvidenceKind::Sdk,
    source: "Backblaze/B2_Command_Line_Tool#1150",
    url: Some("https://github.com/Backblaze/B2_Command_Line_Tool/issues/1150"),
    date: None,
};

pub(super) const SDK_BACKBLAZE_B2_SDK_PYTHON_526: Evidence = Evidence {
    kind: EvidenceKind::Sdk,
    source: "Backblaze/b2-sdk-python#526",
    url: Some("https://github.com/Backblaze/b2-sdk-python/issues/526"),
    date: None,
};

pub(super) const SDK_COMMAND_LINE: Evidence = Evidence {
    kind: EvidenceKind::Sdk,
    source: "Backblaze/B2_Command_Line_Tool",
    url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    date: None,
};

pub(super) const SDK_GO_SDK: Evidence = Evidence {
    kind: EvidenceKind::Sdk,
    source: "Backblaze/blazer",
    url: Some("https://github.com/Backblaze/blazer"),
    date: None,
};

pub(super) const SDK_HARNESS: Evidence = Evidence {
    kind: EvidenceKind::Sdk,
    source: "the resilience scenarios that Backblaze holds its SDKs to",
    url: Some("https://github.com/Backblaze/blazer/tree/HEAD/.sdkharness/tests/resilience"),
    date: None,
};

pub(super) const SDK_JAVA_SDK: Evidence = Evidence {
    kind: EvidenceKind::Sdk,
    source: "Backblaze/b2-sdk-java",
    url: Some("https://github.com/Backblaze/b2-sdk-java"),
    date: None,
};

pub(super) const SDK_MCP: Evidence = Evidence {
    kind: EvidenceKind::Sdk,
    source: "backblaze-labs/b2-mcp",
    url: Some("https://github.com/backblaze-labs/b2-mcp"),
    date: None,
};

pub(super) const SDK_PYTHON_SDK: Evidence = Evidence {
    kind: EvidenceKind::Sdk,
    source: "Backblaze/b2-sdk-python",
    url: Some("https://github.com/Backblaze/b2-sdk-python"),
    date: None,
};

pub(super) const SDK_TYPESCRIPT_SDK: Evidence = Evidence {
    kind: EvidenceKind::Sdk,
    source: "backblaze-labs/b2-sdk-typescript",
    url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
    date: None,
};

pub(super) const TESTED_COMMAND_LINE: Evidence = Evidence {
    kind: EvidenceKind::Tested,
    source: "Backblaze/B2_Command_Line_Tool",
    url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    date: None,
};

pub(super) const TESTED_GO_SDK: Evidence = Evidence {
    kind: EvidenceKind::Tested,
    source: "Backblaze/blazer",
    url: Some("https://github.com/Backblaze/blazer"),
    date: None,
};

pub(super) const TESTED_PYTHON_SDK: Evidence = Evidence {
    kind: EvidenceKind::Tested,
    source: "Backblaze/b2-sdk-python",
    url: Some("https://github.com/Backblaze/b2-sdk-python"),
    date: None,
};

pub(super) const TESTED_TERRAFORM: Evidence = Evidence {
    kind: EvidenceKind::Tested,
    source: "Backblaze/terraform-provider-b2",
    url: Some("https://github.com/Backblaze/terraform-provider-b2"),
    date: None,
};

pub(super) const TESTED_TYPESCRIPT_SDK: Evidence = Evidence {
    kind: EvidenceKind::Tested,
    source: "backblaze-labs/b2-sdk-typescript",
    url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
    date: None,
};

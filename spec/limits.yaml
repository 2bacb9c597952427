# The day each API version came out.
releases: {1: 2015-09-22, 2: 2018-09-13, 3: 2021-09-23, 4: 2025-04-24}

# Text that has a meaning. Any other file can write it as {NAME}.
texts:
  AUTO_CONTENT_TYPE: {value: b2/x-auto, doc: The content type that has B2 choose one from the name's extension.}
  HIDE_MARKER_CONTENT_TYPE: {value: application/x-bz-hide-marker, doc: The content type of a hide marker.}
  EMPTY_SHA1: {value: da39a3ee5e6b4b0d3255bfef95601890afd80709, doc: "The SHA-1 of no bytes, which a hide marker has."}
  EMPTY_MD5: {value: d41d8cd98f00b204e9800998ecf8427e, doc: "The MD5 of no bytes, which a hide marker has."}
  S3_OPTION: {value: s3, doc: What the `options` of a bucket or a key have if it works with the S3 API.}
  TEST_MODE_HEADER: {value: X-Bz-Test-Mode, doc: The header of a request that names a `TestMode`.}
  TEST_EVENT_TYPE: {value: "b2:TestEvent", doc: The type of an event that only tries a webhook. No rule can ask for it.}
  SIGNATURE_HEADER: {value: X-Bz-Event-Notification-Signature, doc: The header that signs an event notification.}
  SIGNATURE_PREFIX: {value: "v1=", doc: What comes before the hex digits of a signature.}

# Checks use these by name, and prose as {NAME}.
limits:
  FILE_NAME_BYTES: {value: 1024, doc: "The longest file name, in bytes of UTF-8."}
  LEGACY_FILE_NAME_BYTES: {value: 1000, doc: The longest file name in the legacy profile.}
  LEGACY_SEGMENT_BYTES: {value: 250, doc: The most bytes between two slashes of a name in the legacy profile.}
  FILE_ID_CHARS: {value: 200, doc: The longest file id.}
  FILE_INFO_ENTRIES: {value: 10, doc: "How many file info entries a server has to accept, and the most in the legacy profile."}
  INFO_KEY_BYTES: {value: 50, doc: The longest key of file info or bucket info.}
  METADATA_BYTES: {value: 7000, doc: The room for a file's name and info in the headers of a download.}
  PROTECTED_METADATA_BYTES: {value: 2048, doc: "The room for name and info if the file is encrypted, or its bucket has Object Lock."}

  SINGLE_UPLOAD_BYTES: {value: 5000000000, doc: "The most that one upload, part or copy is sure to take."}
  ADVISED_SINGLE_UPLOAD_BYTES: {value: 200000000, doc: The size above which Backblaze asks for a file to go in parts.}
  MINIMUM_PART_BYTES: {value: 5000000, doc: "B2's smallest part, but for the last. Clients should read it from the log-in."}
  RECOMMENDED_PART_BYTES: {value: 100000000, doc: The part size that B2 recommends.}
  LARGE_FILE_BYTES: {value: 10000000000000, doc: The largest file.}
  MINIMUM_PARTS: {value: 2, doc: The fewest parts of a large file.}
  PART_NUMBER: {value: 10000, doc: The highest part number.}
  CUSTOMER_KEY_BYTES: {value: 32, doc: The size of an SSE-C key.}

  DEFAULT_PAGE_ENTRIES: {value: 100, doc: The page size of a listing that asks for none.}
  FILE_PAGE_ENTRIES: {value: 10000, doc: The largest page of file names or versions.}
  UNFINISHED_PAGE_ENTRIES: {value: 100, doc: The largest page of unfinished large files.}
  PART_PAGE_ENTRIES: {value: 1000, doc: The largest page of parts.}
  KEY_PAGE_ENTRIES: {value: 10000, doc: The largest page of keys.}
  ENTRIES_PER_TRANSACTION: {value: 1000, doc: How many listed entries one billed transaction pays for.}
  FREE_CALLS_PER_DAY:
    value: 2500
    doc: >-
      How many calls of class B, and as many of class C, an account has free each day, by
      <https://www.backblaze.com/b2/b2-transactions-price.html>.

  TOKEN_SECONDS: {value: 86400, doc: The longest life of an account or upload token.}
  DOWNLOAD_TOKEN_SECONDS: {value: 604800, doc: The longest life of a download token.}
  KEY_SECONDS: {value: 86400000, doc: The longest life of a key that expires.}
  KEY_NAME_CHARS: {value: 100, doc: The longest name of a key.}

  BUCKETS_PER_ACCOUNT: {value: 100, doc: How many buckets an ordinary account can have.}
  SHORTEST_NAME_CHARS: {value: 6, doc: "The shortest name of a bucket, or of a CORS, replication or notification rule."}
  LONGEST_NAME_CHARS: {value: 63, doc: "The longest name of a bucket, a CORS rule or a notification rule."}
  FIRST_BUCKET_REVISION: {value: 2, doc: The revision of a new bucket.}
  BUCKET_INFO_ENTRIES: {value: 10, doc: The most entries of bucket info.}
  BUCKET_INFO_BYTES: {value: 10000, doc: The room for all values of a bucket's info.}
  CORS_RULES: {value: 100, doc: The most CORS rules of a bucket.}
  CORS_RULE_BYTES: {value: 999, doc: The room for all the text of one CORS rule.}
  CORS_MAX_AGE_SECONDS: {value: 86400, doc: The longest that a browser may be told to keep a preflight answer.}
  LIFECYCLE_RULES: {value: 100, doc: The most lifecycle rules of a bucket.}
  REPLICATION_RULES: {value: 2, doc: The most replication rules of a source bucket.}
  REPLICATION_RULE_NAME_CHARS: {value: 64, doc: The longest name of a replication rule.}
  REPLICATION_PRIORITY: {value: 2147483647, doc: The highest priority of a replication rule.}
  NOTIFICATION_RULES: {value: 25, doc: The most notification rules of a bucket.}
  EVENTS_PER_BATCH: {value: 50, doc: The most events in one webhook call.}
  WEBHOOK_HEADERS: {value: 10, doc: The most custom headers of a webhook.}
  WEBHOOK_HEADER_BYTES: {value: 2048, doc: "The room for a webhook's custom headers: encoded names and values, and 3 bytes for each."}
  SIGNING_SECRET_CHARS: {value: 32, doc: The length of a webhook's signing secret.}

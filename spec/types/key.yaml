types:
  KeyName:
    base: String
    rust: name
    doc: The name of an application key. Several keys can have the same.
    checks:
      - {rule: create-key.name, chars: [0, KEY_NAME_CHARS]}
      - {rule: create-key.name, charset: A-Za-z0-9-}
      - {rule: create-key.empty-name, chars: [1, null]}

enums:
  Capability:
    doc: One thing that a key may do.
    unknown: create-key.unknown-capability
    values:
      listKeys: List keys.
      writeKeys: Create keys.
      deleteKeys: Delete keys.
      listBuckets: List buckets.
      listAllBucketNames: List every bucket's name through the S3 API.
      readBuckets: Read bucket settings through the S3 API.
      writeBuckets: Create and update buckets.
      deleteBuckets: Delete buckets.
      readBucketEncryption: Read a bucket's default encryption.
      writeBucketEncryption: Set a bucket's default encryption.
      readBucketRetentions: Read a bucket's Object Lock settings.
      writeBucketRetentions: Change a bucket's Object Lock settings.
      readBucketReplications: Read a bucket's replication settings.
      writeBucketReplications: Change a bucket's replication settings.
      readBucketNotifications: Read a bucket's notification rules.
      writeBucketNotifications: Set a bucket's notification rules.
      readBucketLogging: Read a bucket's logging settings. No native call needs it.
      writeBucketLogging: Change a bucket's logging settings. No native call needs it.
      readBucketLifecycleRules: Read lifecycle rules. No native call needs it.
      writeBucketLifecycleRules: Change lifecycle rules. No native call needs it.
      listFiles: List names, versions and unfinished files.
      readFiles: Download files and read their details.
      shareFiles: Make download tokens.
      writeFiles: Upload, copy and hide files.
      deleteFiles: Delete versions.
      readFileRetentions: Read a version's retention.
      writeFileRetentions: Set a version's retention.
      readFileLegalHolds: Read a version's legal hold.
      writeFileLegalHolds: Set a version's legal hold.
      bypassGovernance: End a governance retention early.

objects:
  Key:
    doc: An application key.
    rule: key.fields
    fields:
      accountId: {type: AccountId, doc: The account that it belongs to.}
      applicationKeyId: {type: ApplicationKeyId, doc: The key's id.}
      keyName: {type: KeyName, doc: The name that its maker gave it.}
      capabilities: {type: List<Capability>, doc: "What it may do, in no fixed order."}
      applicationKey: {type: ApplicationKey?, omitted: true, doc: The secret. Only `b2_create_key` returns it.}
      bucketId: {type: BucketId?, versions: [1, 2, 3], mirrors: /bucketIds/0, doc: The only bucket that it reaches. Null for all.}
      bucketIds: {type: List<BucketId>?, versions: [4], doc: The only buckets that it reaches. Null for all.}
      expirationTimestamp: {type: Timestamp?, doc: When it expires. Null for never.}
      namePrefix: {type: String?, doc: The start of the only file names that it reaches. Null for all.}
      options: {type: List<String>, optional_on: [1], since: 2021-10-14, decode: default, doc: "Other APIs that it works with, such as `s3`."}
  NewKey:
    view_of: Key
    doc: A key just made, with its secret.
    invariants: [{rule: create-key.response, required: [applicationKey]}]
  OldKey:
    view_of: Key
    doc: A key made earlier.
    invariants: [{rule: key.secret-once, unset: [applicationKey]}]

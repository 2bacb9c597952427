operation:
  name: b2_create_bucket
  doc: Makes a bucket.
  methods: [POST, GET]
  class: C
  capability: writeBuckets
  errors: [invalid_bucket_name, email_not_verified, no_payment_history]
  repeat:
    doubles: false
    unclear: [duplicate_bucket_name]
    look: b2_list_buckets
    for: A bucket of that name. If there is none, another account has the name.
  request:
    fields:
      accountId: {type: AccountId, doc: The caller's account.}
      bucketName: {type: BucketName, doc: A name that no bucket has.}
      bucketType: {type: SettableBucketType, doc: Who can download from it.}
      bucketInfo: {type: BucketInfo?, doc: Names and values to store with it.}
      corsRules: {type: CorsRules?, doc: Which web pages may call it.}
      lifecycleRules: {type: LifecycleRules?, doc: When its files are hidden and deleted.}
      fileLockEnabled: {type: Bool?, default: false, needs: writeBucketRetentions, doc: Whether its versions can be locked.}
      defaultServerSideEncryption: {type: DefaultEncryption?, needs: writeBucketEncryption, doc: The encryption of new files.}
      replicationConfiguration: {type: ReplicationConfiguration?, needs: writeBucketReplications, doc: Its roles in replication.}
  response: {is: Bucket, as: bucket}

rules:
  create-bucket.stored:
    must: The new bucket has the name, type and settings that were asked for, and is listed with them.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  create-bucket.defaults:
    must: A bucket made with no settings has empty info, no CORS or lifecycle rules, no Object Lock and no replication.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  create-bucket.first-revision:
    should: A new bucket has revision {FIRST_BUCKET_REVISION}.
    evidence: {tested: terraform, observed: [traffic-2022, traffic-2026]}
  create-bucket.duplicate-name:
    must: A name that a bucket has, in any mix of cases, is refused.
    evidence: {documented: buckets, observed: traffic-2022}
    refusal: [400 duplicate_bucket_name]
  create-bucket.too-many:
    must: An account cannot have more buckets than its limit, which is usually {BUCKETS_PER_ACCOUNT}.
    evidence: {documented: buckets}
    refusal: [400 too_many_buckets]
    untested: It would use up the account's buckets, and the limit differs between accounts.
  create-bucket.restricted-key:
    should: A key that is restricted to buckets cannot make one.
    evidence: {inferred: The new bucket would be outside its restriction.}
    refusal: [401 unauthorized]

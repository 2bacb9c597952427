operation:
  name: b2_update_bucket
  doc: Changes a bucket's settings. Each one that is given is replaced whole, and the others stay.
  methods: [POST, GET]
  class: C
  capability: writeBuckets
  errors: [restricted_bucket_conflict, email_not_verified, no_payment_history]
  repeat:
    doubles: false
    unclear: [conflict]
    look: b2_list_buckets
    for: The settings that were asked for. If the bucket has others, someone else has changed it.
  request:
    fields:
      accountId: {type: AccountId, missing: update-bucket.account-id, doc: The caller's account.}
      bucketId: {type: BucketId, doc: The bucket to change.}
      bucketType: {type: SettableBucketType?, doc: Who can download from it.}
      bucketInfo: {type: BucketInfo?, doc: Names and values to store with it.}
      corsRules: {type: CorsRules?, doc: Which web pages may call it.}
      lifecycleRules: {type: LifecycleRules?, doc: When its files are hidden and deleted.}
      fileLockEnabled: {type: Bool?, needs: writeBucketRetentions, doc: Turns Object Lock on for good.}
      defaultRetention: {type: DefaultRetention?, needs: writeBucketRetentions, doc: The retention of new files.}
      defaultServerSideEncryption: {type: DefaultEncryption?, needs: writeBucketEncryption, doc: The encryption of new files.}
      replicationConfiguration: {type: ReplicationConfiguration?, needs: writeBucketReplications, doc: Its roles in replication.}
      ifRevisionIs: {type: U64?, doc: Makes the change only if the bucket is at this revision.}
  response: {is: Bucket, as: bucket}

rules:
  update-bucket.account-id:
    should: A request has `accountId`. Older pages require it and every SDK sends it, but newer pages do not say.
    evidence: {sdk: [python-sdk, java-sdk]}
    refusal: [400 bad_request, 400 *, success]
    untested: Whether B2 still needs it is unknown, so any answer would pass.
  update-bucket.replaces:
    must: A setting that is given replaces the old one whole, so an empty one clears it. Listings show the change.
    evidence: {documented: page, tested: python-sdk}
  update-bucket.keeps:
    must: A setting that is not given stays as it was.
    evidence: {documented: page, tested: command-line}
  update-bucket.revision:
    must: An update that changes something raises `revision`.
    evidence: {tested: terraform, observed: traffic-2022}
  update-bucket.if-revision:
    must: >-
      With `ifRevisionIs`, an update is made if the bucket is at that revision, and refused if not. One that would change
      nothing may succeed at any revision.
    evidence: {documented: page, observed: [traffic-2022, durable-db@2026-11]}
    refusal: [409 conflict]
  update-bucket.unknown-bucket:
    must: A bucket that does not exist cannot be updated.
    evidence: {sdk: python-sdk}
    refusal: [400 bad_bucket_id, 400 *]

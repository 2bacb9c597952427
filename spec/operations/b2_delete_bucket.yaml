operation:
  name: b2_delete_bucket
  doc: Deletes an empty bucket.
  methods: [POST, GET]
  class: A
  capability: deleteBuckets
  repeat: {doubles: false, done: [bad_bucket_id]}
  request:
    fields:
      accountId: {type: AccountId, doc: The caller's account.}
      bucketId: {type: BucketId, doc: The bucket to delete.}
  response: {is: Bucket, as: bucket}

rules:
  delete-bucket.removed:
    must: The response is the deleted bucket. Listings no longer have it, and still have the others.
    evidence: {documented: page, observed: [traffic-2016, traffic-2022]}
  delete-bucket.revision:
    should: The deleted bucket's `revision` is one higher than it was.
    evidence: {observed: [traffic-2022, traffic-2026]}
  delete-bucket.not-empty:
    must: A bucket that holds any version, even only a hide marker, cannot be deleted.
    evidence: {documented: page, sdk: python-sdk}
    refusal: [400 cannot_delete_non_empty_bucket]
  delete-bucket.unfinished:
    should: A bucket that holds an unfinished large file cannot be deleted.
    evidence: {inferred: The TypeScript and Go simulators refuse it.}
    refusal: [400 cannot_delete_non_empty_bucket]
  delete-bucket.unknown-bucket:
    must: A bucket that does not exist cannot be deleted.
    evidence: {observed: traffic-2022, tested: command-line}
    refusal: [400 bad_bucket_id, 400 bad_json, 400 bad_request]
  delete-bucket.unknown-bucket-code:
    must: Of the codes that B2 has had for deleting a bucket that does not exist, today's is `bad_bucket_id`.
    profiles: [current]
    evidence: {observed: traffic-2022, tested: command-line}

rules:
  auth.token-required:
    must: A call without a token is refused, even on a public bucket. Only downloads are open to all there.
    evidence: {documented: calling}
    refusal: [401 missing_auth_token, 401 *, 400 *]
  auth.bad-token:
    must: A token that the server did not issue is refused.
    evidence: {documented: api-introduction}
    refusal: [401 bad_auth_token]
  auth.expired-token:
    must: An account or upload token is refused after at most {TOKEN_SECONDS} seconds.
    evidence: {documented: api-introduction}
    refusal: [401 expired_auth_token]
    untested: It takes a day.
  auth.token-kind:
    must: An upload token is good only for uploading, and an account token does not upload.
    evidence: {documented: calling}
    refusal: [401 bad_auth_token, 4xx *]
  auth.token-across-versions:
    must: A token from a log-in on one API version works on the others.
    evidence: {observed: ["rclone/rclone#8978", "backblaze-labs/b2-mcp#25"]}

  key.fields:
    must: A key object has the fields of its API version, with null for a restriction that it lacks.
    operations: [b2_create_key, b2_list_keys, b2_delete_key]
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  key.secret-once:
    must: Only `b2_create_key` returns a key's secret.
    operations: [b2_list_keys, b2_delete_key]
    evidence: {documented: page, tested: typescript-sdk}
  key.bucket-restriction:
    must: A key that is restricted to buckets works in those, and reaches nothing in any other.
    evidence: {documented: capabilities, tested: command-line}
    refusal: [401 unauthorized]
  key.prefix-restriction:
    must: A key with a name prefix works on those names, and reads, writes and shares no other.
    evidence: {documented: capabilities}
    refusal: [401 unauthorized]
  key.withheld-value:
    must: A setting that the key may not read has `isClientAuthorizedToRead` false and a null value. The call still succeeds.
    versions: [2, 3, 4]
    evidence: {documented: [object-lock, encryption], tested: command-line}
  key.bucket-setting-capability:
    must: >-
      Setting a bucket's Object Lock, encryption or replication needs `writeBucketRetentions`,
      `writeBucketEncryption` or `writeBucketReplications` as well.
    operations: [b2_create_bucket, b2_update_bucket]
    versions: [2, 3, 4]
    evidence: {documented: [object-lock, encryption], sdk: go-sdk}
    refusal: [401 unauthorized]

operation:
  name: b2_list_buckets
  doc: Lists the account's buckets, all in one response.
  methods: [GET, POST]
  class: C
  capability: listBuckets
  repeat: {doubles: false}
  request:
    fields:
      accountId: {type: AccountId, doc: The caller's account.}
      bucketId: {type: BucketId?, doc: Lists only this bucket.}
      bucketName: {type: String?, doc: Lists only the bucket of this name.}
      bucketTypes:
        type: List<BucketType>?
        default: [allPublic, allPrivate, snapshot]
        doc: Lists only buckets of these types. `all`, alone, means every type.
        checks: [{rule: list-buckets.bad-types, items: [1, null]}, {rule: list-buckets.bad-types, alone: all}]
  response:
    fields:
      buckets: {type: List<Bucket>, doc: "The buckets, in order of name."}

rules:
  list-buckets.complete:
    must: Every bucket of the account is listed once.
    evidence: {documented: page, observed: traffic-2016}
  list-buckets.order:
    must: Buckets are listed in order of name.
    evidence: {documented: page}
  list-buckets.filter:
    must: With `bucketId` or `bucketName` only that bucket is listed, and the list is empty if it does not exist.
    evidence: {documented: page, observed: traffic-2022}
  list-buckets.both-filters:
    should: With both `bucketId` and `bucketName`, a bucket is listed only if it has both.
    evidence: {inferred: The Python SDK's simulator does so.}
  list-buckets.types:
    must: With `bucketTypes` only buckets of those types are listed, and `all` means every type.
    evidence: {documented: page}
  list-buckets.bad-types:
    must: "`bucketTypes` is not empty, and has `all` only alone."
    evidence: {documented: page}
    refusal: [400 bad_request]
  list-buckets.restricted-key:
    must: A key for one bucket has to name it, by id or by name. It is not given a filtered list.
    versions: [2, 3, 4]
    evidence: {documented: page, observed: ["Backblaze/b2-sdk-java#151", "backblaze-labs/b2-mcp#211"]}
    refusal: [401 unauthorized]
  list-buckets.restricted-key-open:
    must: >-
      On v1, and for a key with several buckets, a listing that names no bucket is either refused or
      shows only the key's buckets.
    versions: [1, 4]
    evidence: {documented: versions, observed: ["Backblaze/B2_Command_Line_Tool#585", "backblaze-labs/b2-mcp#244"]}
    refusal: [401 unauthorized, success]

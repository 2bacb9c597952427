operation:
  name: b2_create_key
  doc: Makes an application key, and gives its secret this once.
  methods: [POST, GET]
  class: C
  capability: writeKeys
  repeat:
    doubles: true
    look: b2_list_keys
    for: A key of that name that was not there before. Its secret is lost, so delete it and call again.
  history:
    2018-07-26: Added.
    2025-04-24: v4 takes `bucketIds` in place of `bucketId`.
  request:
    fields:
      accountId: {type: AccountId, doc: The caller's account.}
      keyName: {type: KeyName, doc: A name for the key.}
      capabilities: {type: List<Capability>, doc: What the key may do., checks: [{rule: create-key.no-capabilities, items: [1, null]}]}
      validDurationInSeconds: {type: U32?, doc: "How long the key lasts. Without it, for ever.", checks: [{rule: create-key.duration, range: [1, KEY_SECONDS]}]}
      bucketId: {type: BucketId?, versions: [1, 2, 3], mirrors: /bucketIds/0, doc: The only bucket that the key reaches.}
      bucketIds: {type: List<BucketId>?, versions: [4], doc: "The only buckets that the key reaches. Before v4 there can be just one."}
      namePrefix: {type: String?, doc: The start of the only file names that the key reaches.}
  response: {is: NewKey, as: key}

rules:
  create-key.stored:
    must: The new key has the name, capabilities, restrictions and lifetime that were asked for, and can log in.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  create-key.multi-bucket:
    must: A key made with several `bucketIds` reaches each of those buckets, and no other.
    versions: [4]
    evidence: {documented: page, tested: command-line}
  create-key.name:
    must: A key's name has at most {KEY_NAME_CHARS} characters, which are letters, digits and `-`.
    evidence: {documented: page}
    refusal: [400 bad_request, 400 *]
  create-key.empty-name:
    should: A key's name is not empty.
    evidence: {inferred: The Python SDK's simulator refuses it.}
    refusal: [400 bad_request, 400 *]
  create-key.shared-name:
    must: Several keys can have the same name.
    evidence: {documented: page}
  create-key.no-capabilities:
    should: A key has at least one capability.
    evidence: {inferred: The TypeScript SDK's simulator refuses an empty list.}
    refusal: [400 bad_request, 400 *]
  create-key.unknown-capability:
    should: A key has only capabilities that exist. B2 adds new ones without a new API version.
    evidence: {documented: capabilities, observed: "microcompiler/backblaze#19"}
    refusal: [400 bad_request, 400 *]
  create-key.duration:
    must: A key's lifetime is at least 1 second, and not more than {KEY_SECONDS}.
    evidence: {documented: page}
    refusal: [400 bad_request, 400 *]
  create-key.account-capability:
    must: A key that is restricted to buckets cannot have `listKeys`, `writeKeys` or `deleteKeys`.
    evidence: {documented: capabilities, observed: homelab}
    refusal: [400 bad_request, 400 *]
  create-key.delete-buckets:
    should: A key that is restricted to buckets cannot have `deleteBuckets`. The page says so of `writeBuckets` too, which real keys have.
    evidence: {documented: capabilities}
    refusal: [400 bad_request, 400 *, success]
  create-key.unknown-bucket:
    should: A key cannot be restricted to a bucket that does not exist.
    evidence: {inferred: Other calls refuse an unknown bucket so.}
    refusal: [400 bad_bucket_id, 400 *]

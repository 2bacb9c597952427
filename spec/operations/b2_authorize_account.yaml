operation:
  name: b2_authorize_account
  doc: Logs in with an application key, and gives a token and the URLs for every other call.
  kind: log-in
  methods: [GET, POST]
  class: C
  errors: [unsupported, transaction_cap_exceeded]
  repeat: {doubles: false}
  history:
    2018-07-26: Application keys can log in, and the response has `allowed`.
    2018-09-13: v2 drops `minimumPartSize`.
    2021-09-23: v3 moves the URLs and the key's scope into `apiInfo.storageApi`.
    2025-04-24: v4 moves the scope into `allowed` there, with a list of buckets.
  request:
    fields:
      applicationKeyId: {type: ApplicationKeyId, doc: "The key's id, which is the user name of the Basic credentials. The account's id stands for its master key."}
      applicationKey: {type: ApplicationKey, doc: "The key's secret, which is their password."}
  response:
    fields:
      accountId: {type: AccountId, doc: The key's account.}
      authorizationToken: {type: AuthToken, doc: "The account token. It lasts at most {TOKEN_SECONDS} seconds."}
      apiInfo: {type: ApiInfo, versions: [3, 4], fallback: {}, doc: The APIs that the account can use.}
      applicationKeyExpirationTimestamp: {type: Timestamp?, versions: [3, 4], doc: When the key expires. Null for never.}
      apiUrl: {type: BaseUrl, versions: [1, 2], mirrors: /apiInfo/storageApi/apiUrl, doc: Where JSON calls go.}
      downloadUrl: {type: BaseUrl, versions: [1, 2], mirrors: /apiInfo/storageApi/downloadUrl, doc: Where downloads go.}
      s3ApiUrl: {type: String, versions: [1, 2], optional_on: [1], since: 2021-09-23, mirrors: /apiInfo/storageApi/s3ApiUrl, doc: Where the S3 API is.}
      recommendedPartSize: {type: U64, versions: [1, 2], since: 2018-09-13, mirrors: /apiInfo/storageApi/recommendedPartSize, doc: The part size that uploads best.}
      absoluteMinimumPartSize: {type: U64, versions: [1, 2], since: 2018-09-13, mirrors: /apiInfo/storageApi/absoluteMinimumPartSize, doc: "The smallest part, but for the last."}
      minimumPartSize: {type: U64, versions: [1], since: 2018-09-13, mirrors: /apiInfo/storageApi/recommendedPartSize, doc: The same as `recommendedPartSize`.}
      allowed: {type: FlatAllowed, versions: [1, 2], since: 2018-07-26, required_from: 2018-09-13, doc: What the key may do.}

objects:
  ApiInfo:
    doc: The APIs that an account can use. Those of partners and backups are not described here.
    fields:
      storageApi: {type: StorageApi, doc: The Native API.}
  StorageApi:
    doc: Where the Native API is, and what the key may do there.
    fields:
      apiUrl: {type: BaseUrl, doc: Where JSON calls go.}
      downloadUrl: {type: BaseUrl, doc: Where downloads go.}
      recommendedPartSize: {type: U64, fallback: RECOMMENDED_PART_BYTES, doc: The part size that uploads best.}
      absoluteMinimumPartSize: {type: U64, fallback: RECOMMENDED_PART_BYTES, doc: "The smallest part, but for the last. Before B2 sent this, it was the recommended size."}
      allowed: {type: Allowed, versions: [4], fallback: {}, doc: What the key may do.}
      s3ApiUrl: {type: String, decode: optional, doc: Where the S3 API is.}
      infoType: {type: String, versions: [3], constant: storageApi, doc: It is always `storageApi`.}
      capabilities: {type: List<Capability>, versions: [3], mirrors: /allowed/capabilities, doc: "What the key may do, in no fixed order."}
      bucketId: {type: BucketId?, versions: [3], mirrors: /allowed/buckets/0/id, doc: The only bucket that the key reaches. Null for all.}
      bucketName: {type: BucketName?, versions: [3], mirrors: /allowed/buckets/0/name, doc: That bucket's name. Null if it has been deleted.}
      namePrefix: {type: String?, versions: [3], mirrors: /allowed/namePrefix, doc: The start of the only file names that the key reaches.}
    invariants: [{rule: authorize-account.scope, when_set: bucketName, required: [bucketId]}]
  Allowed:
    doc: The scope of a key.
    fields:
      capabilities: {type: List<Capability>, fallback: [], doc: "What the key may do, in no fixed order. Empty in a response from before there were keys."}
      buckets: {type: List<AllowedBucket>?, doc: The only buckets that the key reaches. Null for all.}
      namePrefix: {type: String?, doc: The start of the only file names that the key reaches. Null for all.}
  AllowedBucket:
    doc: A bucket to which a key is restricted.
    fields:
      id: {type: BucketId, doc: The bucket's id.}
      name: {type: BucketName?, doc: Its name. Null if it has been deleted.}
  FlatAllowed:
    doc: The scope of a key, as v1 and v2 give it.
    wire_only: true
    fields:
      capabilities: {type: List<Capability>, mirrors: /apiInfo/storageApi/allowed/capabilities, doc: "What the key may do, in no fixed order."}
      bucketId: {type: BucketId?, mirrors: /apiInfo/storageApi/allowed/buckets/0/id, doc: The only bucket that the key reaches. Null for all.}
      bucketName: {type: BucketName?, optional_on: [1], mirrors: /apiInfo/storageApi/allowed/buckets/0/name, doc: That bucket's name. Null if it has been deleted.}
      namePrefix: {type: String?, mirrors: /apiInfo/storageApi/allowed/namePrefix, doc: The start of the only file names that the key reaches.}
    invariants: [{rule: authorize-account.scope, when_set: bucketName, required: [bucketId]}]

rules:
  authorize-account.response:
    must: >-
      A valid call of `b2_authorize_account` succeeds, and its response has the fields of its API version, each of its
      own type. The key's earlier tokens keep working.
    evidence: {tested: command-line, documented: page}
  authorize-account.post:
    must: Logging in works by POST, with an empty object as the body, as well as by GET.
    evidence: {tested: python-sdk}
  authorize-account.bad-credentials:
    must: An unknown key id or a wrong secret is refused.
    evidence: {tested: command-line, observed: traffic-2022}
    refusal: [401 bad_auth_token, 401 unauthorized]
  authorize-account.no-credentials:
    must: A log-in without well-formed Basic credentials is refused.
    evidence: {documented: page}
    refusal: [401 bad_auth_token, 401 *, 400 *]
  authorize-account.account-id:
    must: The account's id can stand for the id of its master key.
    evidence: {documented: page}
    untested: The kit is not given the master key of a real account.
  authorize-account.scope:
    must: The response gives the key's own capabilities, buckets and name prefix, with null for no restriction.
    evidence: {documented: page, observed: [traffic-2022, traffic-2024, traffic-2026]}
  authorize-account.expiry:
    must: "`applicationKeyExpirationTimestamp` is when the key expires."
    versions: [3, 4]
    evidence: {documented: page}
  authorize-account.deleted-bucket:
    should: A key outlives its bucket. The bucket's id stays in its scope, and the name becomes null.
    evidence: {sdk: python-sdk}
  authorize-account.multi-bucket-key:
    must: A key made on v4 with `bucketIds`, even with just one, cannot log in on an earlier version.
    versions: [1, 2, 3]
    since: 2025-04-24
    evidence: {observed: ["restic/restic#5741", "Backblaze/terraform-provider-b2#129", "s3ql/s3ql#443"]}
    refusal: [400 bad_request]
  authorize-account.key-across-versions:
    must: A key made before v4 logs in on v4, and a key made on v4 without buckets logs in on v3.
    versions: [3, 4]
    evidence: {documented: versions}
  authorize-account.expired-key:
    must: A key that has expired cannot log in.
    evidence: {documented: keys}
    refusal: [401 bad_auth_token, 401 *]
  authorize-account.deleted-key:
    should: A key that has been deleted cannot log in. B2 may take minutes to notice.
    evidence: {documented: keys}
    refusal: [401 bad_auth_token, 401 *, success]

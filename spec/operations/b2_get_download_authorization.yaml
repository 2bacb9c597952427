operation:
  name: b2_get_download_authorization
  doc: >-
    Makes a token that downloads, by name, the files under one prefix. Each `b2…` value that is given
    here has to be repeated exactly by the download.
  methods: [POST, GET]
  class: C
  capability: shareFiles
  errors: [transaction_cap_exceeded]
  echo: [fileNamePrefix]
  repeat: {doubles: false}
  request:
    fields:
      bucketId: {type: BucketId, doc: The bucket.}
      fileNamePrefix: {type: String, doc: The start of the names that the token reaches. Empty for all.}
      validDurationInSeconds: {type: U32, doc: How long the token lasts., checks: [{rule: get-download-authorization.duration, range: [1, DOWNLOAD_TOKEN_SECONDS]}]}
    field_sets: [overrides]
  response:
    fields:
      bucketId: {type: BucketId, doc: That bucket.}
      fileNamePrefix: {type: String, doc: That prefix.}
      authorizationToken: {type: AuthToken, doc: The download token.}

rules:
  get-download-authorization.usable:
    must: The token, in the header or the query, downloads by name the files that start with its prefix. A public bucket gives one too.
    evidence: {documented: page, tested: [typescript-sdk, python-sdk]}
  get-download-authorization.scope:
    must: The token reaches no other name and no other bucket.
    evidence: {tested: go-sdk, documented: page}
    refusal: [401 unauthorized, 4xx *]
  get-download-authorization.by-name-only:
    must: The token is good for nothing but downloads by name.
    evidence: {documented: page}
    refusal: [401 unauthorized, 4xx *]
  get-download-authorization.duration:
    must: A token lasts from 1 to {DOWNLOAD_TOKEN_SECONDS} seconds.
    evidence: {documented: page}
    refusal: [400 bad_request, 400 *]
  get-download-authorization.expiry:
    must: The token is refused once its time is up.
    evidence: {documented: page}
    refusal: [401 expired_auth_token, 401 *]
  get-download-authorization.fixed-override:
    must: A download has to repeat exactly each `b2…` value with which its token was made.
    evidence: {documented: page}
    refusal: [401 unauthorized, 4xx *]
  get-download-authorization.added-disposition:
    should: A download cannot set `b2ContentDisposition` if its token was made without it.
    evidence: {documented: "kurin/blazer#52"}
    refusal: [401 unauthorized, 4xx *]

types:
  AccountId: {base: String, rust: id, doc: The id of an account. It is opaque.}
  BucketId: {base: String, rust: id, doc: The id of a bucket. It is opaque.}
  ApplicationKeyId: {base: String, rust: id, doc: The id of an application key. It is opaque.}
  FileId:
    base: String
    rust: id
    doc: The id of one version of a file. It is opaque.
    checks: [{rule: file.id-length, chars: [1, FILE_ID_CHARS], side: response}]
  AuthToken: {base: String, rust: secret, doc: "An account, upload or download token."}
  ApplicationKey: {base: String, rust: secret, doc: The secret half of an application key.}
  Timestamp: {base: U64, rust: own, doc: "Milliseconds since the start of 1970, UTC."}
  BaseUrl:
    base: String
    doc: A URL to which a client adds a path.
    checks: [{rule: wire.urls, grammar: url}, {rule: wire.urls, not_suffix: /}]
  UploadUrl:
    base: String
    doc: A URL to use as it is.
    checks: [{rule: wire.urls, grammar: url}]

enums:
  TestMode:
    doc: Trouble that a client can ask for with the header `{TEST_MODE_HEADER}`, to test itself.
    values:
      fail_some_uploads: Some uploads fail. It is sent with the uploads.
      expire_some_account_authorization_tokens: Some tokens expire early. It is sent with the log-in.
      force_cap_exceeded: The account seems to have reached a cap. It is sent with the calls that upload.

objects:
  Guarded:
    doc: A setting that only a key with the right capability can read.
    generic: true
    fields:
      isClientAuthorizedToRead: {type: Bool, doc: Whether the caller's key may read the setting.}
      value: {type: T?, doc: "The setting. Null if it is withheld, and for some settings if it was never made."}
    invariants:
      - {rule: key.withheld-value, when: {isClientAuthorizedToRead: [false]}, one_of: {value: [null]}}

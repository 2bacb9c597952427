types:
  CustomerKey:
    base: String
    rust: secret
    doc: An SSE-C key of {CUSTOMER_KEY_BYTES} bytes, in base64.
    checks: [{rule: encryption.customer-key-form, grammar: customer-key}]

enums:
  EncryptionMode:
    doc: Whose key encrypts a file.
    values:
      SSE-B2: B2's key.
      SSE-C: A key that the client sends with each call.
      none: No key. Only requests have it; a response has null.
  EncryptionAlgorithm:
    doc: The cipher of an encrypted file.
    values:
      AES256: AES with a key of 256 bits.
  RetentionMode:
    doc: Who can end a retention early.
    values:
      governance: A key with `bypassGovernance`.
      compliance: Nobody.
  LegalHold:
    doc: Whether a version is kept with no end date.
    values:
      "on": It cannot be deleted.
      "off": The hold was lifted.
  PeriodUnit:
    doc: The unit of a default retention.
    values:
      days: Days.
      years: Years.

objects:
  Encryption:
    doc: How content is encrypted at rest. Every field is null if it is not.
    fields:
      algorithm: {type: EncryptionAlgorithm?, required_from: 2021-09-23, doc: The cipher.}
      mode: {type: EncryptionMode?, doc: Whose key is used.}
      customerKey: {type: CustomerKey?, omitted: true, doc: The SSE-C key. Only requests have it.}
      customerKeyMd5: {type: String?, omitted: true, doc: "The MD5 of the SSE-C key's bytes, in base64.", checks: [{rule: encryption.customer-key-form, charset: "A-Za-z0-9+/="}]}
    invariants:
      - {rule: encryption.algorithm, when: {mode: [SSE-B2, SSE-C]}, required: [algorithm]}
      - {rule: encryption.customer-key-form, when: {mode: [SSE-C]}, required: [customerKey, customerKeyMd5]}
      - {rule: encryption.customer-key-form, when: {mode: [SSE-B2]}, unset: [customerKey, customerKeyMd5]}
      - {rule: encryption.key-not-returned, unset: [customerKey]}
  Retention:
    doc: How long a version cannot be deleted. Both fields are null if it has no retention.
    fields:
      mode: {type: RetentionMode?, doc: Who can end it early.}
      retainUntilTimestamp: {type: Timestamp?, doc: When it ends.}
    invariants:
      - {rule: lock.incomplete-retention, when_set: mode, required: [retainUntilTimestamp]}
      - {rule: lock.incomplete-retention, when_set: retainUntilTimestamp, required: [mode]}
  FileLockConfiguration:
    doc: A bucket's Object Lock settings.
    fields:
      isFileLockEnabled: {type: Bool, doc: Whether versions in the bucket can be locked.}
      defaultRetention: {type: DefaultRetention, decode: default, doc: The retention of new files that ask for none.}
  DefaultRetention:
    doc: The retention of a bucket's new files. Both fields are null if there is none.
    fields:
      mode: {type: RetentionMode?, doc: Who can end it early.}
      period: {type: Period?, doc: How long it lasts from the upload.}
    invariants:
      - {rule: lock.default-retention-period, when_set: mode, required: [period]}
  Period:
    doc: A length of time.
    fields:
      duration: {type: U32, doc: How many units., checks: [{rule: lock.default-retention-period, range: [1, null]}]}
      unit: {type: PeriodUnit, doc: The unit.}

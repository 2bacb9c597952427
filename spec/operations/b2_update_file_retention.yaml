operation:
  name: b2_update_file_retention
  doc: Sets, changes or removes the retention of one version, in a bucket with Object Lock.
  methods: [POST, GET]
  class: A
  capability: writeFileRetentions
  versions: [2, 3, 4]
  errors: [cap_exceeded, method_not_allowed]
  echo: [fileId, fileName]
  repeat: {doubles: false}
  request:
    fields:
      fileName: {type: FileName, doc: The version's name.}
      fileId: {type: FileId, doc: The version's id.}
      fileRetention: {type: Retention, doc: "The new retention. With both fields null, none."}
      bypassGovernance: {type: Bool?, default: false, needs: bypassGovernance, doc: Allows shortening or removing a governance retention.}
  response:
    fields:
      fileId: {type: FileId, doc: The version's id.}
      fileName: {type: FileName, doc: Its name.}
      fileRetention: {type: Retention, doc: Its retention now.}

rules:
  update-file-retention.capability:
    must: The call needs `writeFileRetentions`, and that is checked before the bucket's Object Lock.
    evidence: {documented: page, tested: command-line}
    refusal: [403 access_denied, 401 access_denied]
  update-file-retention.stored:
    must: The retention is set on that version alone, and the response gives it bare.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  update-file-retention.extend:
    must: A retention of either mode can be extended, and governance can become compliance.
    evidence: {documented: object-lock, sdk: command-line}
  update-file-retention.governance:
    must: A governance retention cannot be shortened or removed without `bypassGovernance`.
    evidence: {tested: command-line}
    refusal: [403 access_denied]
  update-file-retention.bypass:
    must: With `bypassGovernance` and that capability, a governance retention can be shortened or removed.
    evidence: {tested: [command-line, python-sdk]}
  update-file-retention.bypass-capability:
    must: Without the capability, `bypassGovernance` shortens nothing.
    evidence: {documented: page}
    refusal: [403 access_denied, 401 *]
  update-file-retention.compliance:
    must: A compliance retention is never shortened, removed or turned into governance.
    evidence: {documented: object-lock, sdk: python-sdk}
    refusal: [403 access_denied, 4xx *]
  update-file-retention.past:
    should: A retention that has already ended cannot be set.
    evidence: {inferred: An upload with such a retention is refused.}
    refusal: [400 retain_until_timestamp_must_be_in_future, 400 *]

differences:
  - documented: The capability is spelled `writeFileRententions`, and the time is quoted as a string.
    actual: It is `writeFileRetentions`, and the time is a number.
    rule: update-file-retention.capability

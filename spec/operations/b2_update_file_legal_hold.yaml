operation:
  name: b2_update_file_legal_hold
  doc: Places or lifts the legal hold of one version, in a bucket with Object Lock.
  methods: [POST, GET]
  class: A
  capability: writeFileLegalHolds
  versions: [2, 3, 4]
  errors: [cap_exceeded, method_not_allowed, metadata_exceeded]
  echo: [fileId, fileName, legalHold]
  repeat: {doubles: false}
  request:
    fields:
      fileName: {type: FileName, doc: The version's name.}
      fileId: {type: FileId, doc: The version's id.}
      legalHold: {type: LegalHold, doc: Whether to hold it.}
  response:
    fields:
      fileId: {type: FileId, doc: The version's id.}
      fileName: {type: FileName, doc: Its name.}
      legalHold: {type: LegalHold, doc: Its hold now.}

rules:
  update-file-legal-hold.capability:
    must: The call needs `writeFileLegalHolds`, and that is checked before the bucket's Object Lock.
    evidence: {documented: page, tested: command-line}
    refusal: [403 access_denied, 401 access_denied]
  update-file-legal-hold.stored:
    must: The hold is set on that version alone, and leaves its retention as it was. A lifted hold reads `off`.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}

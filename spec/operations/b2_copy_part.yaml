operation:
  name: b2_copy_part
  doc: Makes a part of a large file from all or some of a stored file. A private source needs `readFiles` too.
  methods: [POST, GET]
  class: C
  capability: writeFiles
  errors: [cap_exceeded, request_timeout]
  echo: [partNumber]
  repeat: {doubles: false}
  request:
    fields:
      sourceFileId: {type: FileId, doc: "The version to copy, in any bucket of the account."}
      largeFileId: {type: FileId, doc: An unfinished large file.}
      partNumber: {type: PartNumber, doc: The part's place in that file.}
    field_sets: [copy]
  response: {is: Part, as: part}

rules:
  copy-part.capability:
    must: "`b2_copy_part` needs `writeFiles`, and that is enough if the source is public."
    evidence: {documented: page}
    refusal: [401 unauthorized]
  copy-part.copied:
    must: The part holds the source's bytes, however few and from whichever bucket, and the response gives their size and SHA-1.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  copy-part.mixed:
    must: A large file can be finished from copied and uploaded parts together.
    evidence: {documented: page}
  copy-part.replaces:
    should: A copied part replaces an earlier part of its number.
    evidence: {inferred: An uploaded part does.}

operation:
  name: b2_copy_file
  doc: Makes a new file from all or part of a stored one. A private source needs `readFiles` too.
  methods: [POST, GET]
  class: C
  capability: writeFiles
  errors: [cap_exceeded, request_timeout]
  echo: [fileName]
  repeat:
    doubles: true
    look: b2_list_file_versions
    for: A version of that name that was not there before.
  request:
    checks: [{rule: file-info.size, procedure: metadata-size}]
    fields:
      sourceFileId: {type: FileId, doc: The version to copy.}
      fileName: {type: FileName, doc: The copy's name.}
      destinationBucketId: {type: BucketId?, doc: "The copy's bucket, in the same account. Without it, the source's."}
      metadataDirective: {type: MetadataDirective?, default: COPY, doc: Where the copy gets its type and info.}
      contentType: {type: ContentType?, doc: "The copy's media type. `REPLACE` needs it, and `COPY` forbids it."}
      fileInfo: {type: FileInfo?, doc: The copy's info. Only `REPLACE` takes it.}
    field_sets: [copy, locks]
    invariants:
      - {rule: copy-file.directive, when: {metadataDirective: [COPY, null]}, unset: [contentType, fileInfo]}
      - {rule: copy-file.directive, when: {metadataDirective: [REPLACE]}, required: [contentType]}
  response: {is: CopiedFile, as: file}

rules:
  copy-file.capability:
    must: "`b2_copy_file` needs `writeFiles`, and that is enough if the source is public."
    evidence: {documented: page}
    refusal: [401 unauthorized]
  copy-file.copied:
    must: The copy is a new version with the source's bytes and SHA-1, and the source stays as it was.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  copy-file.action:
    must: The response has `copy` as its action.
    evidence: {observed: [traffic-2022, traffic-2026]}
  copy-file.keeps-metadata:
    must: With `COPY`, or with no directive, the copy has the source's content type and info.
    evidence: {documented: page, observed: traffic-2022}
  copy-file.replaces-metadata:
    must: With `REPLACE`, the copy has the request's content type and info, and nothing of the source's.
    evidence: {documented: page}
  copy-file.directive:
    must: "`REPLACE` needs `contentType`. `COPY` takes neither `contentType` nor `fileInfo`."
    evidence: {documented: page}
    refusal: [400 bad_request, 400 *]
  copy-file.destination:
    must: The copy goes to `destinationBucketId`, or without it to the source's bucket.
    evidence: {documented: page}
  copy-file.no-locks:
    should: A copy does not inherit the source's retention or legal hold.
    versions: [2, 3, 4]
    evidence: {inferred: The request has fields of its own for them.}

differences:
  - documented: "`copy` is not among the actions."
    actual: "`b2_copy_file` answers with it. The same version is then listed as `upload`."
    rule: copy-file.action

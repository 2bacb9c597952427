operation:
  name: b2_upload_part
  doc: Stores the request's body as one part of a large file.
  kind: upload
  methods: [POST]
  class: A
  capability: writeFiles
  errors: [request_timeout]
  echo: [partNumber]
  url_from: b2_get_upload_part_url
  repeat: {doubles: false}
  history:
    2018-08-30: The response has `uploadTimestamp`.
  request:
    header_sets: [content, customer-key]
    headers:
      X-Bz-Part-Number: {at: /partNumber}
    fields:
      partNumber: {type: PartNumber, doc: The part's place in the file.}
      contentLength: {type: U64, missing: upload.length-required, doc: "The size of the body, with the 40 bytes of a digest at its end."}
      contentSha1: {type: UploadSha1, doc: How the content is to be checked.}
      serverSideEncryption: {type: Encryption?, doc: The key with which an SSE-C file was started.}
  response: {is: Part, as: part}

rules:
  upload-part.capability:
    must: A part needs the token of a key with `writeFiles`.
    evidence: {documented: page}
    refusal: [401 unauthorized]
    untested: Only a key with the capability can get a part token, and keys never change.
  upload-part.stored:
    must: The part is stored under its file and number, and the response gives its size and digests.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  upload-part.any-order:
    must: Parts can come in any order, and with gaps until the finish.
    evidence: {documented: large-files}
  upload-part.replaces:
    must: A number that is sent again replaces the earlier part.
    evidence: {documented: page}
  upload-part.unverified:
    should: A part can be sent with `do_not_verify`, and the finish then takes its bare digest.
    evidence: {inferred: Apache OpenDAL sends every part so.}
  upload-part.small:
    must: A part below the minimum size is accepted. Only the finish refuses it.
    evidence: {tested: python-sdk, observed: traffic-2022}

differences:
  - documented: A part has no `b2Checksum`.
    actual: Uploaded and listed parts have it, as null, by 2026. Its meaning is unknown, so it is treated as any unknown field.
    rule: part.fields

operation:
  name: b2_upload_file
  doc: Stores the request's body as a new version of a name.
  kind: upload
  methods: [POST]
  class: A
  capability: writeFiles
  errors: [bad_bucket_id, cap_exceeded, storage_cap_exceeded, request_timeout, unsupported_media_type]
  echo: [fileName]
  url_from: b2_get_upload_url
  repeat:
    doubles: true
    look: b2_list_file_versions
    for: A version of that name whose info has a value that only this call gave. An older version can have the same digest.
  request:
    header_sets: [content, file, customer-key]
    headers:
      X-Bz-Custom-Upload-Timestamp: {at: /customUploadTimestamp}
    forbidden_headers:
      rule: upload-file.forbidden-header
      names: [Content-Disposition, Content-Encoding, Content-Language, Content-Location, Content-Range, Expires]
    checks: [{rule: file-info.size, procedure: metadata-size}, {rule: file-info.protected-size, procedure: protected-metadata-size}]
    fields:
      fileName: {type: FileName, doc: The file's name.}
      contentType: {type: ContentType, doc: "The file's media type, or `{AUTO_CONTENT_TYPE}`."}
      contentLength: {type: U64, missing: upload.length-required, doc: "The size of the body, with the 40 bytes of a digest at its end."}
      contentSha1: {type: UploadSha1, doc: How the content is to be checked.}
    field_sets: [new-file, locks]
  response: {is: UploadedFile, as: file}

rules:
  upload-file.capability:
    must: An upload needs the token of a key with `writeFiles`.
    evidence: {documented: page}
    refusal: [401 unauthorized]
    untested: Only a key with the capability can get an upload token, and keys never change.
  upload-file.stored:
    must: The bytes are stored as they came, even if there are none, and the response gives their size and SHA-1.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  upload-file.md5:
    must: "`contentMd5`, where a server gives one, is the MD5 of the content."
    evidence: {documented: page, observed: traffic-2022}
  upload-file.new-version:
    must: Each upload adds a version with a new id, and the older versions stay.
    evidence: {documented: file-versions}
  upload-file.timestamp:
    must: "`uploadTimestamp` is the time of the upload, in milliseconds."
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  upload-file.unverified:
    must: With `do_not_verify`, `contentSha1` is `unverified:` and the digest of what arrived.
    evidence: {tested: python-sdk, observed: "rclone/rclone#3654"}
  upload-file.forbidden-header:
    should: >-
      An upload has no `Content-Disposition`, `Content-Encoding`, `Content-Language`,
      `Content-Location`, `Content-Range` or `Expires` header.
    evidence: {documented: page}
    refusal: [400 bad_request, 400 *]
  upload-file.deleted-bucket:
    should: An upload to a bucket that has been deleted is refused.
    evidence: {documented: page}
    refusal: [400 bad_bucket_id, 4xx *]

operation:
  name: b2_start_large_file
  doc: Begins a file that is uploaded in parts.
  methods: [POST, GET]
  class: A
  capability: writeFiles
  errors: [unsupported_media_type]
  echo: [fileName]
  repeat:
    doubles: true
    look: b2_list_unfinished_large_files
    for: A file of that name whose info has a value that only this call gave.
  history:
    2018-07-26: A key without the capability is refused.
    2018-09-13: v2 adds `action`, `contentLength` and `contentSha1` to the response.
  request:
    checks: [{rule: file-info.size, procedure: metadata-size}, {rule: file-info.protected-size, procedure: protected-metadata-size}]
    fields:
      bucketId: {type: BucketId, doc: The bucket for the file.}
      fileName: {type: FileName, doc: The file's name.}
      contentType: {type: ContentType, doc: "The file's media type, or `{AUTO_CONTENT_TYPE}`."}
    field_sets: [new-file, locks]
  response: {is: StartedFile, as: file}

rules:
  start-large-file.started:
    must: The new file has the bucket, name, type and info that were given, and is listed as unfinished.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  start-large-file.new-id:
    must: Each call starts another file with its own id, even for a name that is being uploaded.
    evidence: {observed: traffic-2022}
  start-large-file.v1-fields:
    should: On v1 an unfinished file has no `action`, `contentLength` or `contentSha1`.
    versions: [1]
    operations: [b2_start_large_file, b2_list_unfinished_large_files]
    evidence: {documented: page}

differences:
  - documented: The response of `b2_start_large_file` has the file's content type and `X-Bz-` headers.
    actual: It is ordinary JSON with neither.
    rule: wire.json-content-type
  - documented: "`{AUTO_CONTENT_TYPE}` is resolved after the upload, and an example returns it unchanged."
    actual: The response to the start has the resolved type already.
    rule: content-type.resolved

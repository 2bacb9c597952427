operation:
  name: b2_get_upload_part_url
  doc: Gives a URL and a token for uploading the parts of a large file, one at a time.
  methods: [GET, POST]
  class: A
  capability: writeFiles
  errors: [bad_bucket_id, storage_cap_exceeded]
  echo: [fileId]
  repeat: {doubles: false}
  request:
    fields:
      fileId: {type: FileId, doc: An unfinished large file.}
  response:
    fields:
      fileId: {type: FileId, doc: That file.}
      uploadUrl: {type: UploadUrl, doc: Where to send `b2_upload_part`.}
      authorizationToken: {type: AuthToken, doc: The token for that URL.}

rules:
  get-upload-part-url.usable:
    must: The URL and token take any part of that file, one after another.
    evidence: {documented: page, observed: traffic-2022}

operation:
  name: b2_get_upload_url
  doc: Gives a URL and a token for uploading files to a bucket, one at a time.
  methods: [GET, POST]
  class: A
  capability: writeFiles
  errors: [storage_cap_exceeded]
  repeat: {doubles: false}
  request:
    fields:
      bucketId: {type: BucketId, doc: The bucket to upload to.}
  response:
    fields:
      bucketId: {type: BucketId, doc: That bucket.}
      uploadUrl: {type: UploadUrl, doc: Where to send `b2_upload_file`.}
      authorizationToken: {type: AuthToken, doc: The token for that URL.}

rules:
  get-upload-url.usable:
    must: The URL and token store files in the bucket that was named, and serve one upload after another.
    evidence: {documented: page, observed: traffic-2022}
  get-upload-url.parallel:
    must: Uploads with different URLs and tokens can overlap.
    evidence: {documented: page}

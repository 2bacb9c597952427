operation:
  name: b2_download_file_by_name
  doc: Sends the content of a name's newest version. A public bucket needs no token, and a private one takes a download token too.
  kind: download
  path: /file/{bucketName}/{fileName}
  methods: [GET, HEAD]
  class: B
  capability: readFiles
  errors: [bad_bucket_id, download_cap_exceeded, transaction_cap_exceeded]
  echo: [fileName]
  repeat: {doubles: false}
  request:
    header_sets: [customer-key]
    headers:
      Range: {at: /range}
    fields:
      bucketName: {type: BucketName, unchecked: true, doc: The bucket.}
      fileName: {type: FileName, unchecked: true, doc: The file's name.}
    field_sets: [download, overrides]
  response: {is: Download}

rules:
  download-file-by-name.content:
    must: The body is the bytes of the name's newest version.
    evidence: {documented: [page, file-versions], observed: traffic-2022}
  download-file-by-name.not-found:
    must: A name that has no version, or is hidden, is refused.
    evidence: {documented: page, observed: traffic-2020}
    refusal: [404 not_found]
  download-file-by-name.unknown-bucket:
    should: A bucket name that no bucket has is refused.
    evidence: {inferred: There is no such file.}
    refusal: [404 not_found, 4xx *]
  download-file-by-name.query-token:
    must: The token can be in the query, as `Authorization`.
    evidence: {documented: page, tested: typescript-sdk}

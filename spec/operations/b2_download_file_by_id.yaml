operation:
  name: b2_download_file_by_id
  doc: Sends the content of one version. A public bucket needs no token.
  kind: download
  methods: [GET, HEAD, POST]
  class: B
  capability: readFiles
  errors: [bad_bucket_id, download_cap_exceeded, transaction_cap_exceeded]
  echo: [fileId]
  repeat: {doubles: false}
  request:
    header_sets: [customer-key]
    headers:
      Range: {at: /range}
    fields:
      fileId: {type: FileId, doc: The version.}
    field_sets: [download, overrides]
  response: {is: Download}

rules:
  download-file-by-id.content:
    must: The body is that version's bytes, even if it is old or hidden.
    evidence: {documented: [page, file-versions], observed: traffic-2022}
  download-file-by-id.post:
    should: The id can also be sent by POST, as JSON.
    evidence: {observed: traffic-2022}
  download-file-by-id.not-found:
    must: An id that no version has is refused.
    evidence: {documented: page, observed: traffic-2020}
    refusal: [404 not_found]
  download-file-by-id.no-content:
    should: Neither a hide marker nor an unfinished large file can be downloaded.
    evidence: {inferred: Neither has content.}
    refusal: [404 not_found, 4xx *]

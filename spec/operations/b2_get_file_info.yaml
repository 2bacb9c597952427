operation:
  name: b2_get_file_info
  doc: Gives the details of one stored version or hide marker.
  methods: [GET, POST]
  class: B
  capability: readFiles
  errors: [bad_bucket_id, access_denied, download_cap_exceeded, transaction_cap_exceeded]
  echo: [fileId]
  repeat: {doubles: false}
  request:
    fields:
      fileId: {type: FileId, doc: The version.}
  response: {is: StoredVersion, as: file}

rules:
  get-file-info.matches:
    must: The response is the version as it was stored, even if it is old or hidden.
    evidence: {documented: page, observed: traffic-2022}
  get-file-info.hide-marker:
    must: The id of a hide marker gives that marker.
    evidence: {documented: page}
  get-file-info.not-found:
    must: An id that no version has is refused.
    evidence: {documented: page, sdk: python-sdk}
    refusal: [404 not_found]
  get-file-info.unfinished:
    must: The id of an unfinished large file is refused.
    evidence: {documented: page, sdk: python-sdk}
    refusal: [400 bad_request, 4xx *]

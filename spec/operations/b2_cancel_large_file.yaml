operation:
  name: b2_cancel_large_file
  doc: Gives up an unfinished large file, and deletes its parts.
  methods: [POST, GET]
  class: A
  capability: writeFiles
  errors: [bad_bucket_id]
  echo: [fileId]
  repeat: {doubles: false, done: [bad_request]}
  history:
    2018-07-26: A key without the capability is refused.
  request:
    fields:
      fileId: {type: FileId, doc: An unfinished large file.}
  response:
    fields:
      accountId: {type: AccountId, doc: The account that owned it.}
      bucketId: {type: BucketId, doc: The bucket that held it.}
      fileId: {type: FileId, doc: Its id.}
      fileName: {type: FileName, doc: Its name.}

rules:
  cancel-large-file.removed:
    must: The response names the file. No listing has it any more, and other files of its name stay.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  cancel-large-file.drops-parts:
    must: The file's parts are gone, and can be neither listed nor finished.
    evidence: {documented: page}
  cancel-large-file.not-active:
    must: Only an unfinished large file can be cancelled. A finished or small file stays as it is.
    evidence: {observed: swamp@2026-08, documented: page}
    refusal: [400 bad_request, 400 *]
  cancel-large-file.deleted-bucket:
    must: The id of a file whose bucket no longer exists is refused.
    evidence: {documented: page}
    refusal: [400 bad_bucket_id, 400 bad_request]
  cancel-large-file.malformed-id:
    must: A malformed file id is refused.
    evidence: {observed: traffic-2022}
    refusal: [400 bad_request]

differences:
  - documented: "`b2_cancel_large_file` needs no token in a public bucket."
    actual: The remark belongs to downloads. The call needs `writeFiles` in any bucket.
    rule: auth.token-required

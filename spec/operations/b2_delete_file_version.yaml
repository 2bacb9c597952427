operation:
  name: b2_delete_file_version
  doc: Deletes one version or hide marker for good. Given an unfinished large file, it cancels that.
  methods: [POST, GET]
  class: A
  capability: deleteFiles
  errors: [bad_bucket_id]
  echo: [fileId, fileName]
  repeat: {doubles: false, done: [file_not_present]}
  request:
    fields:
      fileName: {type: FileName, doc: The version's name.}
      fileId: {type: FileId, doc: The version's id.}
      bypassGovernance: {type: Bool?, default: false, needs: bypassGovernance, doc: Deletes in spite of a governance retention.}
  response:
    fields:
      fileId: {type: FileId, doc: The deleted version's id.}
      fileName: {type: FileName, doc: Its name.}

rules:
  delete-file-version.removed:
    must: That version is gone for good and no other is. If it was the newest, the next takes its place.
    evidence: {documented: [page, file-versions], observed: [traffic-2016, traffic-2022]}
  delete-file-version.unhides:
    must: Deleting a hide marker makes the name visible again.
    evidence: {documented: file-versions, tested: go-sdk}
  delete-file-version.unfinished:
    must: Deleting an unfinished large file cancels it.
    evidence: {documented: page}
  delete-file-version.not-present:
    must: Unless a version has both this name, taken literally, and this id, nothing is deleted.
    evidence: {documented: page, observed: ["restic/restic#3544", "sibblegp/b2blaze#23"]}
    refusal: [400 file_not_present]
  delete-file-version.governance:
    must: A version under governance retention cannot be deleted without `bypassGovernance`.
    versions: [2, 3, 4]
    evidence: {tested: [python-sdk, command-line]}
    refusal: [401 access_denied]
  delete-file-version.bypass:
    must: With `bypassGovernance` and that capability, a version under governance retention is deleted.
    versions: [2, 3, 4]
    evidence: {documented: page, tested: python-sdk}
  delete-file-version.bypass-capability:
    must: "`bypassGovernance` needs the capability of that name."
    versions: [2, 3, 4]
    evidence: {tested: command-line}
    refusal: [401 unauthorized]
  delete-file-version.compliance:
    must: A version under compliance retention cannot be deleted, with or without `bypassGovernance`.
    versions: [2, 3, 4]
    evidence: {tested: typescript-sdk, documented: object-lock}
    refusal: [401 access_denied, 403 access_denied]
  delete-file-version.legal-hold:
    must: A version under legal hold cannot be deleted, with or without `bypassGovernance`, until the hold is lifted.
    versions: [2, 3, 4]
    evidence: {measured: typescript-sdk@2026-11-10, documented: object-lock}
    refusal: [401 access_denied]
  delete-file-version.after-retention:
    must: A version can be deleted once its retention has ended.
    versions: [2, 3, 4]
    evidence: {documented: object-lock}

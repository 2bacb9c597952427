operation:
  name: b2_list_unfinished_large_files
  doc: Lists the large files that are neither finished nor cancelled, oldest first, a page at a time.
  methods: [GET, POST]
  class: C
  capability: listFiles
  errors: [transaction_cap_exceeded]
  repeat: {doubles: false}
  history:
    2018-07-26: "`namePrefix` is added."
    2018-08-09: A listing is narrowed to the name prefix of the caller's key.
    2018-09-13: v2 refuses such a listing, and adds `action`, `contentLength` and `contentSha1` to each file.
  request:
    fields:
      bucketId: {type: BucketId, doc: The bucket to list.}
      namePrefix: {type: String?, doc: Lists only names that start with this.}
      startFileId: {type: FileId?, doc: "The first file to return. If it is gone, the page starts with the next."}
      maxFileCount: {type: U32?, default: DEFAULT_PAGE_ENTRIES, doc: The most files to return., checks: [{rule: list-unfinished-large-files.max-count, range: [0, UNFINISHED_PAGE_ENTRIES]}]}
  response:
    fields:
      files: {type: List<StartedFile>, doc: "This page's files, oldest first."}
      nextFileId: {type: FileId?, unchecked: true, doc: Where the next page starts. Null at the end. No file need have this id.}
      nextFileName: {type: String?, omitted: true, constant: null, doc: "Undocumented, and null wherever it was seen."}
  paging:
    items: files
    size: maxFileCount
    cursors: {startFileId: nextFileId}
    prefix: namePrefix
    rules:
      page_size: list-unfinished-large-files.page-size
      default_size: list-unfinished-large-files.default-count
      oldest_first: list-unfinished-large-files.order
      cursor: list-unfinished-large-files.paging
      prefix: list-unfinished-large-files.name-prefix

rules:
  list-unfinished-large-files.complete:
    must: >-
      Each unfinished file of the bucket is listed once, with its type and info, even if several share
      a name. Finished, cancelled and small files are not.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  list-unfinished-large-files.order:
    must: Files that were started more than a second apart are listed oldest first, whatever their names.
    evidence: {documented: page}
  list-unfinished-large-files.name-prefix:
    must: With `namePrefix`, just the files whose names start with it are listed.
    since: 2018-07-26
    evidence: {documented: page}
  list-unfinished-large-files.start-inclusive:
    must: A page starts with the file that `startFileId` names, or with the next if that one is gone.
    evidence: {documented: page, tested: typescript-sdk}
  list-unfinished-large-files.page-size:
    must: A page has no more files than `maxFileCount`, which can be as high as {UNFINISHED_PAGE_ENTRIES}.
    evidence: {documented: page}
  list-unfinished-large-files.default-count:
    must: Without `maxFileCount`, a page has at most {DEFAULT_PAGE_ENTRIES} files.
    evidence: {documented: page}
  list-unfinished-large-files.max-count:
    should: "`maxFileCount` is at most {UNFINISHED_PAGE_ENTRIES}. A server may take more."
    evidence: {documented: page}
    refusal: [400 bad_request, 400 *, success]
  list-unfinished-large-files.paging:
    must: Following `nextFileId` until it is null gives every file, with no gap and no repeat.
    evidence: {documented: page}

differences:
  - documented: The listing of unfinished files has only `files` and `nextFileId`.
    actual: It also has `nextFileName`, as null.
    rule: list-unfinished-large-files.response
  - documented: One passage allows 1000 unfinished files to a page, and another {UNFINISHED_PAGE_ENTRIES}.
    actual: Backblaze's SDKs ask for {UNFINISHED_PAGE_ENTRIES}. What happens above that is unknown.
    rule: list-unfinished-large-files.max-count
  - documented: "`nextFileId` is passed back as `startUploadId`."
    actual: The parameter is `startFileId`.
    rule: list-unfinished-large-files.paging
  - documented: A listing can fail with `cannot_delete_non_empty_bucket`.
    actual: Only `b2_delete_bucket` gives that code.
    rule: delete-bucket.not-empty

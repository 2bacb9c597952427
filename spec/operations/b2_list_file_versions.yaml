operation:
  name: b2_list_file_versions
  doc: Lists every version, hide marker and unfinished file, by name and then newest first, a page at a time.
  methods: [GET, POST]
  class: C
  capability: listFiles
  errors: [transaction_cap_exceeded]
  repeat: {doubles: false}
  history:
    2018-08-09: A listing is narrowed to the name prefix of the caller's key.
    2018-09-13: v2 refuses such a listing, drops `size`, and adds `accountId` and `bucketId` to each file.
  request:
    checks: [{rule: listing.legacy-prefix-delimiter, procedure: prefix-before-delimiter}]
    fields:
      bucketId: {type: BucketId, doc: The bucket to list.}
      startFileName: {type: StartName?, doc: "The page starts at this name, or at the next after it."}
      startFileId: {type: FileId?, doc: "With `startFileName`, the version to start at. If it is gone, the page starts with the next."}
      maxFileCount: {type: U32?, default: DEFAULT_PAGE_ENTRIES, doc: The most entries to return. 0 counts as absent., checks: [{rule: list-file-versions.max-count, range: [0, FILE_PAGE_ENTRIES]}]}
      prefix: {type: Prefix?, default: "", doc: Lists only names that start with this.}
      delimiter: {type: Delimiter?, doc: Folds the names that have this character after the prefix into folders.}
    invariants:
      - {rule: list-file-versions.start-id-needs-name, when_set: startFileId, required: [startFileName]}
  response:
    fields:
      files: {type: List<ListedFile>, doc: "This page's versions and folders."}
      nextFileName: {type: String?, doc: The name at which the next page starts. Null at the end. No file need have it.}
      nextFileId: {type: FileId?, unchecked: true, doc: The id at which the next page starts. Null at the end. No version need have it.}
    invariants:
      - {rule: list-file-versions.paging, when_set: nextFileId, required: [nextFileName]}
  paging:
    items: files
    size: maxFileCount
    zero_is_default: true
    cursors: {startFileName: nextFileName, startFileId: nextFileId}
    billed_per: ENTRIES_PER_TRANSACTION
    sorted_by: fileName
    prefix: prefix
    delimiter: delimiter
    rules:
      page_size: list-file-versions.page-size
      default_size: list-file-versions.default-count
      order: list-file-versions.order
      newest_first: list-file-versions.newest-first
      start: list-file-versions.start-inclusive
      cursor: list-file-versions.paging
      prefix: list-file-versions.prefix
      delimiter: list-file-versions.delimiter

rules:
  list-file-versions.complete:
    must: Every version and hide marker of the bucket is listed once, as it was stored.
    evidence: {documented: page, observed: [traffic-2016, traffic-2022, traffic-2026]}
  list-file-versions.unfinished:
    must: An unfinished large file is listed with the action `start` and a length of 0, whatever parts it has.
    evidence: {documented: page, sdk: python-sdk}
  list-file-versions.order:
    must: Entries are in order of their names' bytes. Characters above U+FFFF may sort as in UTF-16.
    evidence: {documented: page, observed: [traffic-2016, traffic-2022]}
  list-file-versions.newest-first:
    must: Versions of one name that are more than a second apart are listed newest first.
    evidence: {documented: page, observed: [traffic-2016, traffic-2022, traffic-2026]}
  list-file-versions.start-inclusive:
    must: With `startFileName` alone, a page starts at the newest version of that name, or of the next.
    evidence: {documented: page}
  list-file-versions.start-pair:
    must: With `startFileId` too, a page starts at that version, or where it was if it has been deleted.
    evidence: {documented: page}
  list-file-versions.start-id-needs-name:
    must: "`startFileId` needs `startFileName`."
    evidence: {documented: page}
    refusal: [400 invalid_file_id, 400 bad_request]
  list-file-versions.malformed-start-id:
    must: A malformed `startFileId` is refused.
    evidence: {documented: page}
    refusal: [400 invalid_file_id, 400 bad_request]
  list-file-versions.page-size:
    must: A page has no more entries than `maxFileCount`. A folder counts as one.
    evidence: {documented: page}
  list-file-versions.default-count:
    must: Without `maxFileCount`, or with 0, the page size is {DEFAULT_PAGE_ENTRIES}.
    evidence: {documented: page}
  list-file-versions.max-count:
    must: "`maxFileCount` can be as high as {FILE_PAGE_ENTRIES}, and no higher."
    evidence: {documented: page}
    refusal: [400 out_of_range, 400 *]
  list-file-versions.paging:
    must: >-
      Following `nextFileName` and `nextFileId` until both are null gives every entry, with no gap and no
      repeat, even where a page ends among the versions of one name.
    evidence: {documented: page}
  list-file-versions.prefix:
    must: With `prefix`, just the versions whose names start with that literal text are listed.
    evidence: {documented: page}
  list-file-versions.delimiter:
    must: With `delimiter`, names become folders as in `b2_list_file_names`. Without it there are no folders.
    evidence: {documented: page}
  list-file-versions.hidden-folder:
    should: A folder that holds only hidden or unfinished files is listed. That has been seen of hidden ones.
    evidence: {observed: "iterate-ch/cyberduck#18101@2026"}

differences:
  - documented: The page of `b2_list_file_versions` shows files with `size` and no `accountId` or `bucketId`.
    actual: That is v1. From v2 the entries are full file objects without `size`.
    rule: file.size
  - documented: A folder entry has no `fileName`, nor any field but `action`.
    actual: Clients rely on the name, and later pages give the other fields as null or 0.
    rule: file.folder

operation:
  name: b2_list_file_names
  doc: Lists the newest version of each name that is not hidden, in order of name, a page at a time.
  methods: [GET, POST]
  class: C
  capability: listFiles
  errors: [transaction_cap_exceeded]
  repeat: {doubles: false}
  history:
    2018-07-26: A key without the capability is refused.
    2018-08-09: A listing is narrowed to the name prefix of the caller's key.
    2018-09-13: v2 refuses such a listing, drops `size`, and adds `accountId` and `bucketId` to each file.
    2021-03-05: Files have `serverSideEncryption`.
    2021-05-11: Files have `fileRetention` and `legalHold`.
  request:
    checks: [{rule: listing.legacy-prefix-delimiter, procedure: prefix-before-delimiter}]
    fields:
      bucketId: {type: BucketId, doc: The bucket to list.}
      startFileName: {type: StartName?, doc: "The page starts at this name, or at the next after it."}
      maxFileCount: {type: U32?, default: DEFAULT_PAGE_ENTRIES, doc: The most entries to return. 0 counts as absent., checks: [{rule: list-file-names.max-count, range: [0, FILE_PAGE_ENTRIES]}]}
      prefix: {type: Prefix?, default: "", doc: Lists only names that start with this.}
      delimiter: {type: Delimiter?, doc: Folds the names that have this character after the prefix into folders.}
  response:
    fields:
      files: {type: List<NewestFile>, doc: "This page's files and folders, in order of name."}
      nextFileName: {type: String?, doc: Where the next page starts. Null at the end. No file need have this name.}
  paging:
    items: files
    size: maxFileCount
    zero_is_default: true
    cursors: {startFileName: nextFileName}
    billed_per: ENTRIES_PER_TRANSACTION
    sorted_by: fileName
    prefix: prefix
    delimiter: delimiter
    rules:
      page_size: list-file-names.page-size
      default_size: list-file-names.default-count
      order: list-file-names.order
      unique: list-file-names.newest
      start: list-file-names.start-inclusive
      cursor: list-file-names.paging
      prefix: list-file-names.prefix
      delimiter: list-file-names.delimiter

rules:
  list-file-names.complete:
    must: Every visible file of the bucket is listed as it was stored, and no other bucket's.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  list-file-names.order:
    must: >-
      Entries are in order of their names' bytes, folders among the files. Characters above U+FFFF may
      sort as in UTF-16.
    evidence: {documented: page, observed: [traffic-2016, traffic-2022], sdk: python-sdk}
  list-file-names.newest:
    must: Each name is listed once, as its newest version.
    evidence: {documented: page}
  list-file-names.hidden:
    must: A name is not listed while a hide marker lies on top of its versions.
    evidence: {documented: page, tested: go-sdk}
  list-file-names.unfinished:
    must: Unfinished large files are left out.
    evidence: {documented: page}
  list-file-names.under-unfinished:
    should: A name stays listed while a large file of that name is unfinished.
    evidence: {inferred: An unfinished file is not yet a version that can be read.}
  list-file-names.start-inclusive:
    must: A page starts at `startFileName`, or at the next name after it.
    evidence: {documented: page, tested: python-sdk}
  list-file-names.page-size:
    must: A page has no more entries than `maxFileCount`. A folder counts as one.
    evidence: {documented: page}
  list-file-names.default-count:
    must: Without `maxFileCount`, or with 0, the page size is {DEFAULT_PAGE_ENTRIES}.
    evidence: {documented: page}
  list-file-names.max-count:
    must: "`maxFileCount` can be as high as {FILE_PAGE_ENTRIES}, and no higher."
    evidence: {documented: page}
    refusal: [400 out_of_range, 400 *]
  list-file-names.paging:
    must: >-
      Following `nextFileName` until it is null gives every entry, with no gap and no repeat. A page may
      be short, and the cursor need not be a file's name.
    evidence: {documented: page, observed: traffic-2019}
  list-file-names.prefix:
    must: With `prefix`, just the names that start with that literal text are listed.
    evidence: {documented: page}
  list-file-names.delimiter:
    must: >-
      With `delimiter`, all names that have it after the prefix and agree up to there become one folder,
      named up to and with the delimiter. Without it there are no folders.
    evidence: {documented: page, observed: "iterate-ch/cyberduck#14768"}
  list-file-names.hidden-folder:
    must: A folder is listed only if it holds a visible file. Backblaze's staff say so.
    evidence: {documented: "iterate-ch/cyberduck#14768"}

differences:
  - documented: Names are in alphabetical order, and an example has `alice.jpg` before `alfred.jpg`.
    actual: Names are in the order of their bytes, so `Z` comes before `a`, and `test10` before `test5`.
    rule: list-file-names.order
  - documented: The paging loop stops when the response's `startFileName` is null.
    actual: The field is `nextFileName`. It can end in a space, which has to be kept.
    rule: list-file-names.paging
  - documented: A call returns at most {ENTRIES_PER_TRANSACTION} names.
    actual: That is what one billed transaction pays for. A page can have {FILE_PAGE_ENTRIES}.
    rule: list-file-names.max-count

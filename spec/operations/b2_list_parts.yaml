operation:
  name: b2_list_parts
  doc: Lists the stored parts of an unfinished large file, a page at a time.
  methods: [GET, POST]
  class: C
  capability: writeFiles
  repeat: {doubles: false}
  request:
    fields:
      fileId: {type: FileId, doc: An unfinished large file.}
      startPartNumber: {type: U32?, doc: The lowest number to return.}
      maxPartCount: {type: U32?, default: DEFAULT_PAGE_ENTRIES, doc: The most parts to return., checks: [{rule: list-parts.max-count, range: [0, PART_PAGE_ENTRIES]}]}
  response:
    fields:
      parts: {type: List<Part>, doc: "This page's parts, in order of number."}
      nextPartNumber: {type: U32?, doc: Where the next page starts. Null at the end.}
  paging:
    items: parts
    size: maxPartCount
    cursors: {startPartNumber: nextPartNumber}
    sorted_by: partNumber
    rules:
      page_size: list-parts.page-size
      default_size: list-parts.default-count
      order: list-parts.order
      unique: list-parts.complete
      start: list-parts.start-inclusive
      cursor: list-parts.paging

rules:
  list-parts.capability:
    must: "`writeFiles` is enough for `b2_list_parts`. A key with neither that nor `listFiles` is refused."
    evidence: {documented: page}
    refusal: [401 unauthorized]
  list-parts.complete:
    must: Each stored part, uploaded or copied, is listed once with its size and SHA-1. A new file has none.
    evidence: {documented: page, tested: python-sdk, observed: [traffic-2022, traffic-2026]}
  list-parts.order:
    must: Parts are listed in order of number.
    evidence: {documented: page, observed: traffic-2026}
  list-parts.start-inclusive:
    must: A page starts at `startPartNumber`, or at the next part above it.
    evidence: {documented: page}
  list-parts.page-size:
    must: A page has no more parts than `maxPartCount`, which can be as high as {PART_PAGE_ENTRIES}.
    evidence: {documented: page}
  list-parts.default-count:
    must: Without `maxPartCount`, a page has at most {DEFAULT_PAGE_ENTRIES} parts.
    evidence: {documented: page}
  list-parts.max-count:
    should: "`maxPartCount` is at most {PART_PAGE_ENTRIES}. A server may take more."
    evidence: {documented: page}
    refusal: [400 bad_request, 400 *, success]
  list-parts.paging:
    must: Following `nextPartNumber` until it is null gives every part, with no gap and no repeat.
    evidence: {documented: page}
  list-parts.malformed-id:
    must: A malformed file id is refused.
    evidence: {documented: page}
    refusal: [400 bad_request]

differences:
  - documented: A part's `uploadTimestamp` is when it was uploaded.
    actual: A listing gives whole seconds, and an earlier time than the upload returned. The two cannot be compared.
    rule: list-parts.complete

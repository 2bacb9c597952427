operation:
  name: b2_list_keys
  doc: Lists the account's application keys, a page at a time.
  methods: [GET, POST]
  class: C
  capability: listKeys
  repeat: {doubles: false}
  history:
    2018-07-26: Added.
    2025-04-24: v4 gives `bucketIds` in place of `bucketId`.
  request:
    fields:
      accountId: {type: AccountId, doc: The caller's account.}
      maxKeyCount: {type: U32?, default: DEFAULT_PAGE_ENTRIES, doc: The most keys to return. 0 counts as absent., checks: [{rule: list-keys.max-count, range: [0, KEY_PAGE_ENTRIES]}]}
      startApplicationKeyId: {type: ApplicationKeyId?, doc: The first key to return.}
  response:
    fields:
      keys: {type: List<OldKey>, doc: This page's keys.}
      nextApplicationKeyId: {type: ApplicationKeyId?, doc: Where the next page starts. Null at the end.}
  paging:
    items: keys
    size: maxKeyCount
    zero_is_default: true
    cursors: {startApplicationKeyId: nextApplicationKeyId}
    billed_per: ENTRIES_PER_TRANSACTION
    rules: {page_size: list-keys.page-size, default_size: list-keys.default-count, cursor: list-keys.complete}

rules:
  list-keys.complete:
    must: Every key is listed once, as it was made, whatever the page size.
    evidence: {documented: page, tested: go-sdk}
  list-keys.page-size:
    must: A page has no more keys than `maxKeyCount`.
    evidence: {documented: page, sdk: typescript-sdk}
  list-keys.default-count:
    must: Without `maxKeyCount`, or with 0, a page has at most {DEFAULT_PAGE_ENTRIES} keys.
    evidence: {documented: page}
  list-keys.max-count:
    should: "`maxKeyCount` is at most {KEY_PAGE_ENTRIES}."
    evidence: {documented: page}
    refusal: [400 bad_request, 400 *]
  list-keys.start-inclusive:
    must: The key that `startApplicationKeyId` names is the first of the page.
    evidence: {tested: terraform, sdk: typescript-sdk}
  list-keys.multi-bucket:
    must: Before v4, a listing leaves out the keys for several buckets.
    versions: [1, 2, 3]
    since: 2025-04-24
    evidence: {documented: versions}
  list-keys.every-kind:
    must: On v4, keys made on earlier versions are listed and deleted too, and their bucket is in `bucketIds`.
    versions: [4]
    evidence: {tested: terraform}

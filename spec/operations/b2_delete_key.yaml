operation:
  name: b2_delete_key
  doc: Deletes an application key. Its tokens may work for some minutes more.
  methods: [POST, GET]
  class: A
  capability: deleteKeys
  repeat: {doubles: false}
  history:
    2018-07-26: Added.
    2025-04-24: v4 gives `bucketIds` in place of `bucketId`.
  request:
    fields:
      applicationKeyId: {type: ApplicationKeyId, doc: The key to delete.}
  response: {is: OldKey, as: key}

rules:
  delete-key.removed:
    must: The response is the deleted key. Listings no longer have it, and still have the others.
    evidence: {observed: traffic-2022, documented: page, sdk: typescript-sdk}
  delete-key.unknown:
    should: Deleting a key that has been deleted succeeds. What the response holds is unknown.
    evidence: {measured: operator@2026-10}
  delete-key.multi-bucket:
    must: Before v4, a key for several buckets cannot be deleted.
    versions: [1, 2, 3]
    since: 2025-04-24
    evidence: {documented: versions}
    refusal: [400 bad_request, 4xx *]

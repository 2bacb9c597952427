# The first status is the usual one. `next` is what the caller does: stop (the default), reauthorize,
# back-off or new-upload-url. On an upload, every remedy becomes new-upload-url except after a 429.
errors:
  bad_request: {status: [400, 503], doc: "A field, header, name or checksum is wrong. With 503, a listing ran out of time while it skipped entries."}
  bad_json: {status: [400], doc: The body is not the JSON that the call takes.}
  bad_bucket_id: {status: [400], doc: No bucket has this id.}
  invalid_bucket_id: {status: [400], doc: A listing was given an unusable bucket id.}
  invalid_file_id: {status: [400], doc: "`startFileId` is malformed, or came without `startFileName`."}
  out_of_range: {status: [400], doc: A page size is beyond its limit.}
  file_not_present: {status: [400], doc: No version has this name and id.}
  no_such_file: {status: [400], doc: The name to hide has no versions.}
  already_hidden: {status: [400], doc: The name's newest version is a hide marker already.}
  missing_part: {status: [400], doc: A part to finish with was never uploaded.}
  part_sha1_mismatch: {status: [400], doc: A digest to finish with is not the stored part's.}
  source_too_large: {status: [400], doc: The source is too large for one copy.}
  auth_token_limit: {status: [400], next: new-upload-url, doc: Another upload is using this upload token.}
  custom_timestamp_invalid: {status: [400], doc: "The custom upload time is unusable, as when it lies ahead."}
  custom_timestamp_not_allowed: {status: [400], doc: The account may not choose upload times.}
  bucket_missing_file_lock: {status: [400], doc: A lock setting was sent for a bucket without Object Lock.}
  retain_until_timestamp_must_be_in_future: {status: [400], doc: The retention would have ended already.}
  metadata_exceeded: {status: [400], doc: The version's name and info leave no room for a lock.}
  duplicate_bucket_name: {status: [400], doc: Some account has a bucket of this name.}
  invalid_bucket_name: {status: [400], doc: The name is not one that a bucket can have. B2 may answer `bad_request` instead.}
  too_many_buckets: {status: [400], doc: The account has all the buckets that it may have.}
  cannot_delete_non_empty_bucket: {status: [400], doc: The bucket still holds versions.}
  file_lock_conflict: {status: [400], doc: Object Lock cannot be turned off.}
  source_replication_conflict: {status: [400], doc: Object Lock cannot be turned on in a replication source.}
  restricted_bucket_conflict: {status: [400], doc: Object Lock cannot be turned on in a shared or snapshot bucket.}
  event_types_empty: {status: [400], doc: A notification rule has no event type.}
  event_type_invalid: {status: [400], doc: A notification rule has an unknown event type.}
  event_type_overlap: {status: [400], doc: One event type of a notification rule covers another.}
  event_type_categories: {status: [400], doc: A notification rule mixes kinds of event. B2 now allows that.}
  bad_auth_token: {status: [401], next: reauthorize, doc: The token or the credentials are missing or not valid.}
  expired_auth_token: {status: [401], next: reauthorize, doc: The token has expired.}
  missing_auth_token: {status: [401], doc: "The request has no token. Only older pages have this code; B2 says `bad_auth_token`."}
  unauthorized: {status: [401], doc: "The key lacks a capability, or does not reach this bucket or name."}
  unsupported: {status: [401], doc: The key cannot be used with this API version.}
  email_not_verified: {status: [401], doc: The account's email address has to be verified first.}
  no_payment_history: {status: [401], doc: The account has to have made a payment first.}
  access_denied: {status: [403, 401], doc: "A lock forbids this, or the SSE-C key is wrong. Deleting a locked version gives 401."}
  cap_exceeded: {status: [403], doc: The account has reached a usage cap.}
  storage_cap_exceeded: {status: [403], doc: The account has reached its storage cap.}
  download_cap_exceeded: {status: [403], doc: The account has reached its download cap.}
  transaction_cap_exceeded: {status: [403], doc: The account has reached its transaction cap.}
  not_found: {status: [404], doc: "There is no such file, or no such URL."}
  method_not_allowed: {status: [405], doc: The call does not take this method.}
  request_timeout: {status: [408], next: back-off, doc: The body came too slowly.}
  conflict: {status: [409], doc: The bucket is not at the revision that the update named.}
  length_required: {status: [411], doc: An upload has no `Content-Length`.}
  unsupported_media_type: {status: [415], doc: The file's content type is not valid.}
  range_not_satisfiable: {status: [416], doc: The range starts beyond the file's last byte.}
  too_many_requests: {status: [429], next: back-off, doc: The account is calling too often.}
  internal_error: {status: [500], next: back-off, doc: The server failed.}
  service_unavailable: {status: [503], next: back-off, doc: The server is busy.}

# Any operation can answer these. Each also has its own, and those that its rules name.
common_errors: [bad_request, bad_auth_token, expired_auth_token, missing_auth_token, unauthorized, too_many_requests, internal_error, service_unavailable]

objects:
  ErrorBody:
    doc: The body of every error that B2 itself writes.
    rule: error.body
    wire_only: true
    fields:
      status: {type: U32, doc: The HTTP status again.}
      code: {type: String, doc: What went wrong. New codes can appear at any time.}
      message: {type: String, doc: "For people. It changes without notice, and can be empty."}

rules:
  error.body:
    must: >-
      An error's body is a JSON object with a numeric `status`, a `code` and a `message`. Errors to
      HEAD have no body. A proxy may answer 408, 429 or 5xx with anything, and other errors with an HTML page.
    evidence: {documented: api-introduction, observed: [traffic-2022, "fog/fog-backblaze#31", "kurin/blazer#34"]}
  error.html:
    should: A 4xx other than 408 and 429 is not an HTML page. The proxy in front of B2 can send one, but it gives a client no code.
    evidence: {documented: api-introduction, observed: "fog/fog-backblaze#31"}
  error.status:
    must: The `status` in an error's body is the status of the HTTP response.
    evidence: {documented: api-introduction, observed: traffic-2022}
  error.code-status:
    should: A known error code comes with a status that B2 is known to give it.
    evidence: {documented: api-introduction}
  error.retry-after:
    should: "`Retry-After` is a whole number of seconds. A 429 or 503 may come without it."
    evidence: {sdk: [go-sdk, python-sdk], observed: "rclone/rclone#3990"}
    untested: A test cannot make a server busy without abusing it.
  error.next-action:
    should: >-
      A call is worth a repeat after a 408, a 429, a 5xx or a lost connection, and after an error whose code has a
      remedy. No other error is. The `client` rules say what a client has to do first.
    evidence: {documented: [checklist, api-introduction], sdk: [java-sdk, go-sdk]}
    untested: It is advice to clients.
  error.repeat:
    should: >-
      A call that got no answer, or a 5xx, may have taken effect. So a client looks before it repeats one that would
      make a second of something, unless that is an upload.
    evidence: {observed: "restic/restic#3544", documented: checklist}
    untested: It is advice to clients.
  error.cap:
    must: A call beyond one of the account's caps is refused.
    evidence: {documented: api-introduction}
    refusal: [403 cap_exceeded, 403 storage_cap_exceeded, 403 download_cap_exceeded, 403 transaction_cap_exceeded]
    untested: Caps are set outside the API.

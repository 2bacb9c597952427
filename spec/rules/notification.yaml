# Backblaze's code for most of these refusals is unknown, so any will do.
defaults:
  operations: [b2_set_bucket_notification_rules]
  versions: [2, 3, 4]

rules:
  notification.fields:
    must: The response is one object with the bucket's id and its rules, each with all its fields.
    operations: [b2_get_bucket_notification_rules, b2_set_bucket_notification_rules]
    evidence: {tested: python-sdk, observed: traffic-2026}
  notification.unknown-bucket:
    must: The id of a bucket that does not exist is refused.
    operations: [b2_get_bucket_notification_rules, b2_set_bucket_notification_rules]
    evidence: {documented: page}
    refusal: [400 bad_bucket_id, 4xx *]
  notification.rule-count:
    must: A bucket has at most {NOTIFICATION_RULES} notification rules.
    evidence: {documented: page}
    refusal: [400 bad_request, 400 *]
  notification.rule-name:
    must: >-
      A rule's name has {SHORTEST_NAME_CHARS} to {LONGEST_NAME_CHARS} letters, digits and `-`, does not start with
      `b2-`, and is no other rule's.
    evidence: {documented: notifications}
    refusal: [400 bad_request, 400 *]
  notification.no-event-type:
    must: A rule has at least one event type.
    evidence: {documented: notifications, sdk: python-sdk}
    refusal: [400 event_types_empty, 400 *]
  notification.unknown-event-type:
    must: A rule has only event types that exist, and `*` only as the last part of one.
    evidence: {documented: notifications, sdk: python-sdk}
    refusal: [400 event_type_invalid, 400 *]
  notification.event-type-overlap:
    must: No event type of a rule covers another.
    evidence: {documented: notifications, sdk: python-sdk}
    refusal: [400 event_type_overlap, 400 *]
  notification.prefix-overlap:
    must: Of two enabled rules that name the same event type, neither's prefix extends the other's.
    evidence: {documented: notifications}
    refusal: [400 bad_request, 400 *]
  notification.implied-overlap:
    should: No two enabled rules overlap by having the same prefix, or because a wildcard of one covers a type of the other.
    evidence: {inferred: One event would match both.}
    refusal: [400 bad_request, 400 *]
  notification.url:
    must: A webhook's URL is HTTPS, and is not one of Backblaze's.
    evidence: {documented: notifications}
    refusal: [400 bad_request, 400 *]
  notification.custom-headers:
    must: >-
      A webhook has at most {WEBHOOK_HEADERS} custom headers, which take at most {WEBHOOK_HEADER_BYTES} bytes. No
      name is empty or starts with `X-Bz-`.
    evidence: {documented: notifications, sdk: java-sdk}
    refusal: [400 bad_request, 400 *]
  notification.signing-secret:
    must: A signing secret is exactly {SIGNING_SECRET_CHARS} letters and digits.
    evidence: {documented: notifications}
    refusal: [400 bad_request, 400 *]
  notification.batch-size:
    should: "`maxEventsPerBatch` is from 1 to {EVENTS_PER_BATCH}."
    evidence: {documented: notifications}
    refusal: [400 bad_request, 400 *]
  notification.delivery:
    must: Each matching event is posted to the webhook at least once, signed with HMAC-SHA256 if the rule has a secret.
    evidence: {documented: notifications}
    untested: It needs a public HTTPS endpoint.
  notification.payload:
    must: The body of a delivery is an object whose `events` each have the fields of an event.
    evidence: {documented: notifications, sdk: java-sdk}
    untested: It needs a public HTTPS endpoint.
  notification.signature:
    must: >-
      If the rule has a secret, `{SIGNATURE_HEADER}` has `{SIGNATURE_PREFIX}` and the HMAC-SHA256 of the body's bytes, in
      lower-case hex. The key is the secret's own bytes. A receiver takes a list, joined by commas, if any entry matches.
    evidence: {documented: notifications, sdk: java-sdk}
    untested: It needs a public HTTPS endpoint.

differences:
  - documented: Examples wrap the request and the response in a list, and put `maxEventsPerBatch` on the rule.
    actual: Each is one object, and the batch size comes back inside `targetConfiguration`.
    rule: notification.fields

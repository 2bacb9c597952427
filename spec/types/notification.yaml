types:
  SigningSecret:
    base: String
    rust: secret
    doc: The key with which B2 signs webhook calls.
    checks:
      - {rule: notification.signing-secret, chars: [SIGNING_SECRET_CHARS, SIGNING_SECRET_CHARS]}
      - {rule: notification.signing-secret, charset: A-Za-z0-9}
  HeaderSecret: {base: String, rust: secret, doc: "The value of a webhook's custom header, which is often a credential."}
  BatchSize:
    base: U32
    doc: The most events in one webhook call.
    checks: [{rule: notification.batch-size, range: [1, EVENTS_PER_BATCH]}]

enums:
  EventType:
    doc: Something that happens in a bucket. A `*` covers every type of its kind, future ones too.
    unknown: notification.unknown-event-type
    values:
      "b2:ObjectCreated:*": {name: ObjectCreatedAny, doc: A file is made in any way.}
      "b2:ObjectCreated:Upload": {name: ObjectCreatedUpload, doc: A file is uploaded whole.}
      "b2:ObjectCreated:MultipartUpload": {name: ObjectCreatedMultipartUpload, doc: A large file is finished.}
      "b2:ObjectCreated:Copy": {name: ObjectCreatedCopy, doc: A file is copied.}
      "b2:ObjectCreated:Replica": {name: ObjectCreatedReplica, doc: A replica arrives whole.}
      "b2:ObjectCreated:MultipartReplica": {name: ObjectCreatedMultipartReplica, doc: A replica arrives in parts.}
      "b2:ObjectDeleted:*": {name: ObjectDeletedAny, doc: A version is deleted in any way.}
      "b2:ObjectDeleted:Delete": {name: ObjectDeletedDelete, doc: A client deletes a version.}
      "b2:ObjectDeleted:LifecycleRule": {name: ObjectDeletedLifecycleRule, doc: A lifecycle rule deletes a version.}
      "b2:HideMarkerCreated:*": {name: HideMarkerCreatedAny, doc: A name is hidden in any way.}
      "b2:HideMarkerCreated:Hide": {name: HideMarkerCreatedHide, doc: A client hides a name.}
      "b2:HideMarkerCreated:LifecycleRule": {name: HideMarkerCreatedLifecycleRule, doc: A lifecycle rule hides a name.}
      "b2:MultipartUploadCreated:*": {name: MultipartUploadCreatedAny, doc: A multipart upload of any kind is started.}
      "b2:MultipartUploadCreated:LiveRead": {name: MultipartUploadCreatedLiveRead, doc: An S3 upload is started with Live Read.}
  TargetType:
    doc: How events are delivered.
    values:
      webhook: By HTTPS POST.

objects:
  NotificationRules:
    doc: All the notification rules of a bucket.
    rule: notification.fields
    fields:
      bucketId: {type: BucketId, doc: The bucket.}
      eventNotificationRules: {type: List<NotificationRule>, doc: Its rules.}
  NotificationRule:
    doc: Reports some of a bucket's events to a target.
    fields:
      name:
        type: String
        doc: A name that no other rule of the bucket has.
        checks:
          - {rule: notification.rule-name, chars: [SHORTEST_NAME_CHARS, LONGEST_NAME_CHARS]}
          - {rule: notification.rule-name, charset: A-Za-z0-9-}
          - {rule: notification.rule-name, not_prefix: b2-}
      eventTypes:
        type: List<EventType>
        doc: "The events to report, in no fixed order."
        checks: [{rule: notification.no-event-type, items: [1, null]}, {rule: notification.event-type-overlap, procedure: disjoint-event-types}]
      isEnabled: {type: Bool, doc: Whether the rule is at work.}
      objectNamePrefix: {type: String, doc: The start of the names that it covers. Empty for all.}
      targetConfiguration: {type: NotificationTarget, doc: Where the events go.}
      isSuspended: {type: Bool?, doc: Whether Backblaze has stopped the rule. It is ignored in a request.}
      suspensionReason: {type: String?, doc: "Why it was stopped, or empty. It is ignored in a request."}
      maxEventsPerBatch: {type: BatchSize?, omitted: true, doc: "Where some clients put the batch size. B2 has been seen to put it in the target."}
  NotificationTarget:
    doc: A webhook.
    fields:
      targetType: {type: TargetType, doc: How events are delivered.}
      url: {type: String, doc: "An HTTPS URL, not one of Backblaze's.", checks: [{rule: notification.url, grammar: webhook-url}]}
      customHeaders:
        type: List<CustomHeader>?
        doc: Headers to add to each call.
        checks:
          - {rule: notification.custom-headers, items: [0, WEBHOOK_HEADERS]}
          - {rule: notification.custom-headers, procedure: webhook-header-size}
      hmacSha256SigningSecret: {type: SigningSecret?, doc: The key to sign each call with. B2 returns it as it was given.}
      maxEventsPerBatch: {type: BatchSize?, omitted: true, doc: The most events in one call. It is 1 unless given.}
  CustomHeader:
    doc: One header of a webhook call.
    fields:
      name: {type: String, doc: The header's name. Its case is kept., checks: [{rule: notification.custom-headers, grammar: webhook-header-name}]}
      value: {type: HeaderSecret, doc: The header's value.}

  EventNotification:
    doc: The body that B2 posts to a webhook. It can come more than once, and a webhook has 3 seconds to answer 200.
    rule: notification.payload
    fields:
      events: {type: List<Event>, doc: At least one event. The rule's `maxEventsPerBatch` is the most.}
  Event:
    doc: One thing that has happened in a bucket.
    rule: notification.payload
    fields:
      accountId: {type: AccountId, doc: The bucket's account.}
      bucketId: {type: BucketId, doc: The bucket.}
      bucketName: {type: BucketName, unchecked: true, doc: Its name.}
      eventId: {type: String, doc: An id by which to know an event that comes again.}
      eventTimestamp: {type: Timestamp, doc: When it happened.}
      eventType: {type: EventType, doc: "What happened. It is never a wildcard, and is `{TEST_EVENT_TYPE}` in a test."}
      eventVersion: {type: U32, doc: The version of this format. It is 1.}
      matchedRuleName: {type: String, doc: The notification rule that asked for it.}
      objectName: {type: FileName?, omitted: true, unchecked: true, doc: The file's name. A test has none. Whether B2 percent-encodes it is unknown.}
      objectSize: {type: U64?, omitted: true, doc: "The file's size in bytes. A test has none, and a deletion or a hide marker may have none."}
      objectVersionId: {type: FileId?, omitted: true, doc: The version's id. A test has none.}

operation:
  name: b2_set_bucket_notification_rules
  doc: Replaces all of a bucket's event notification rules.
  methods: [POST, GET]
  class: C
  capability: writeBucketNotifications
  versions: [2, 3, 4]
  errors: [event_type_categories]
  repeat: {doubles: false}
  request:
    fields:
      bucketId: {type: BucketId, doc: The bucket.}
      eventNotificationRules:
        type: List<NotificationRule>
        doc: The new rules. An empty list removes all.
        checks:
          - {rule: notification.rule-count, items: [0, NOTIFICATION_RULES]}
          - {rule: notification.rule-name, unique: name}
          - {rule: notification.prefix-overlap, procedure: disjoint-notification-rules}
          - {rule: notification.implied-overlap, procedure: distinct-notification-rules}
  response: {is: NotificationRules, as: rules}

rules:
  set-bucket-notification-rules.stored:
    must: >-
      Rules read back as they were set, with their headers and signing secret, or null for those that
      were left out. They are not suspended, whatever the request said.
    evidence: {tested: [python-sdk, command-line, terraform], observed: traffic-2026, documented: notifications}
  set-bucket-notification-rules.replaces:
    must: The new rules replace all the old ones, and an empty list removes them.
    evidence: {documented: page, tested: python-sdk}
  set-bucket-notification-rules.mixed-events:
    must: One rule can have event types of several kinds.
    evidence: {documented: notifications, tested: terraform}

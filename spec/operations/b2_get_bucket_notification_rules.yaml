operation:
  name: b2_get_bucket_notification_rules
  doc: Gives a bucket's event notification rules. Backblaze has to turn the feature on for the account.
  methods: [GET, POST]
  class: C
  capability: readBucketNotifications
  versions: [2, 3, 4]
  repeat: {doubles: false}
  request:
    fields:
      bucketId: {type: BucketId, doc: The bucket.}
  response: {is: NotificationRules, as: rules}

rules:
  get-bucket-notification-rules.capability:
    must: "`readBucketNotifications` is enough for this call. A key with neither that nor `writeBucketNotifications` is refused."
    evidence: {documented: page}
    refusal: [401 unauthorized]
  get-bucket-notification-rules.empty:
    must: A new bucket has an empty list of rules.
    evidence: {tested: command-line}
  get-bucket-notification-rules.order:
    must: The rules come in order of name.
    evidence: {documented: page}

# What evidence can cite. It can also cite `page` (the reference page of the rule's operation) and a
# GitHub issue or pull request, written `owner/repo#number`. A date can follow any of them, after `@`.
sources:
  api-introduction: {title: "Backblaze: introduction to the Native API", url: "https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"}
  calling: {title: "Backblaze: calling the API", url: "https://www.backblaze.com/b2/docs/calling.html"}
  versions: {title: "Backblaze: API versions", url: "https://www.backblaze.com/docs/cloud-storage-native-api-versions"}
  string-encoding: {title: "Backblaze: string encoding", url: "https://www.backblaze.com/docs/cloud-storage-native-api-string-encoding"}
  checklist: {title: "Backblaze: integration checklist", url: "https://www.backblaze.com/docs/cloud-storage-integration-checklist"}
  files: {title: "Backblaze: files", url: "https://www.backblaze.com/docs/cloud-storage-files"}
  old-files: {title: "Backblaze: files, earlier editions", url: "https://www.backblaze.com/b2/docs/files.html"}
  file-info: {title: "Backblaze: file information", url: "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api"}
  file-versions: {title: "Backblaze: file versions", url: "https://www.backblaze.com/b2/docs/file_versions.html"}
  large-files: {title: "Backblaze: large files", url: "https://www.backblaze.com/docs/cloud-storage-large-files"}
  buckets: {title: "Backblaze: buckets", url: "https://www.backblaze.com/docs/cloud-storage-buckets"}
  cache-control: {title: "Backblaze: cache control", url: "https://www.backblaze.com/docs/cloud-storage-configure-cache-control-policies-with-the-native-api"}
  cors: {title: "Backblaze: CORS rules", url: "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules"}
  lifecycle: {title: "Backblaze: lifecycle rules", url: "https://www.backblaze.com/docs/cloud-storage-lifecycle-rules"}
  encryption: {title: "Backblaze: server-side encryption", url: "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api"}
  object-lock: {title: "Backblaze: Object Lock", url: "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api"}
  replication: {title: "Backblaze: replication rules", url: "https://www.backblaze.com/docs/cloud-storage-create-a-cloud-replication-rule-with-the-native-api"}
  replication-limits: {title: "Backblaze: limits of Cloud Replication", url: "https://help.backblaze.com/hc/en-us/articles/4505969041051"}
  notifications: {title: "Backblaze: event notifications", url: "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide"}
  capabilities: {title: "Backblaze: key capabilities", url: "https://www.backblaze.com/docs/cloud-storage-application-key-capabilities"}
  keys: {title: "Backblaze: application keys", url: "https://www.backblaze.com/docs/cloud-storage-create-and-manage-app-keys"}
  transactions: {title: "Backblaze: transaction prices", url: "https://www.backblaze.com/b2/b2-transactions-price.html"}

  python-sdk: {title: Backblaze/b2-sdk-python, url: "https://github.com/Backblaze/b2-sdk-python"}
  java-sdk: {title: Backblaze/b2-sdk-java, url: "https://github.com/Backblaze/b2-sdk-java"}
  go-sdk: {title: Backblaze/blazer, url: "https://github.com/Backblaze/blazer"}
  typescript-sdk: {title: backblaze-labs/b2-sdk-typescript, url: "https://github.com/backblaze-labs/b2-sdk-typescript"}
  harness: {title: "the resilience scenarios that Backblaze holds its SDKs to", url: "https://github.com/Backblaze/blazer/tree/HEAD/.sdkharness/tests/resilience"}
  command-line: {title: Backblaze/B2_Command_Line_Tool, url: "https://github.com/Backblaze/B2_Command_Line_Tool"}
  terraform: {title: Backblaze/terraform-provider-b2, url: "https://github.com/Backblaze/terraform-provider-b2"}
  mcp: {title: backblaze-labs/b2-mcp, url: "https://github.com/backblaze-labs/b2-mcp"}
  operator: {title: "the live tests of backblaze-b2-samples/b2-kubernetes-operator", url: "https://github.com/backblaze-b2-samples/b2-kubernetes-operator/blob/627fa240bebecc1ba7b5801396fa94545d80aa83/test/live/README.md"}

  traffic-2016: {title: "v1 responses of 2016 in apache/libcloud", url: "https://github.com/apache/libcloud/tree/HEAD/libcloud/test/storage/fixtures/backblaze_b2"}
  traffic-2019: {title: "v2 responses of 2019 in the Python SDK's quick start", url: "https://github.com/Backblaze/b2-sdk-python/blob/HEAD/doc/source/quick_start.rst"}
  traffic-2020: {title: "v2 traffic of 2020 in keichan34/b2_client", url: "https://github.com/keichan34/b2_client/tree/HEAD/test/fixtures/vcr_cassettes"}
  traffic-2022: {title: "v2 traffic of 2021 and 2022 in rjframe/b2-client", url: "https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"}
  traffic-2024: {title: "a v3 log-in of 2024 in rayoz12/rsvp-system", url: "https://github.com/rayoz12/rsvp-system"}
  traffic-2026: {title: "v4 responses of 2026 in Backblaze/gists", url: "https://github.com/Backblaze/gists/tree/HEAD/NativeAPI/Responses"}
  synapticloop: {title: "responses in the tests of synapticloop/backblaze-b2-java-api", url: "https://github.com/synapticloop/backblaze-b2-java-api"}
  homelab: {title: "notes on key rotation in wenenhoe/homelab", url: "https://github.com/wenenhoe/homelab"}
  durable-db: {title: "notes on B2 in ericflo/durable-db", url: "https://github.com/ericflo/durable-db/blob/1098d275b5cd70988a1ce13d6758351d351ec321/docs/b2.md"}
  swamp: {title: sntxrr/swamp-backblaze, url: "https://github.com/sntxrr/swamp-backblaze"}
  kopia: {title: kopia/kopia, url: "https://github.com/kopia/kopia/commit/26fff65f7b84000bee41dd50a22b71bfc2cf5ea8"}
  duplicacy: {title: gilbertchen/duplicacy, url: "https://github.com/gilbertchen/duplicacy/commit/836a785798386b15e6b6f23dddd1403961be37d0"}
  cyberduck: {title: iterate-ch/cyberduck, url: "https://github.com/iterate-ch/cyberduck"}

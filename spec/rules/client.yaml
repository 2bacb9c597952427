# What a client has to do. The scenarios in fixtures/scenarios.yaml put these to the test.
defaults: {for_clients: true}

rules:
  client.true-success:
    must: A client reports success only if it has done all its work, whatever went wrong on the way.
    evidence: {sdk: harness}

  client.upload-retry:
    must: >-
      When the upload of a file or a part gets a 408 or any 5xx, or its connection fails, breaks or stalls, a client
      sends it again. If only the response was lost, that can leave two versions.
    operations: [b2_upload_file, b2_upload_part]
    evidence: {documented: checklist, sdk: harness}
  client.new-upload-url:
    must: After such a failure a client does not use that upload URL and its token again. It gets another.
    operations: [b2_upload_file, b2_upload_part]
    evidence: {observed: "rclone/rclone#3465", documented: checklist, sdk: harness}
  client.upload-token:
    must: When an upload gets a 401 for its token, a client gets a new upload URL and sends it again.
    operations: [b2_upload_file, b2_upload_part]
    evidence: {sdk: [harness, java-sdk, go-sdk]}
  client.url-per-upload:
    must: Uploads that run side by side each have an upload URL of their own. One URL serves any number in turn.
    operations: [b2_upload_file, b2_upload_part]
    evidence: {observed: ["kothar/go-backblaze#9", "Backblaze/b2-sdk-python#79"], documented: checklist}
  client.large-file:
    should: A file of over {ADVISED_SINGLE_UPLOAD_BYTES} bytes goes in parts.
    operations: [b2_upload_file]
    evidence: {documented: checklist}

  client.log-in-again:
    must: When a call gets `bad_auth_token` or `expired_auth_token`, a client logs in again and repeats it.
    evidence: {observed: "rclone/rclone#310", documented: api-introduction, sdk: harness}
  client.head-log-in:
    must: A client does the same when a HEAD gets a 401, which has no body and so no code.
    operations: [b2_download_file_by_id, b2_download_file_by_name]
    evidence: {observed: "Backblaze/b2-sdk-python#509", sdk: "Backblaze/b2-sdk-python#526"}
  client.one-log-in:
    should: When many calls get a 401 at once, a client does not log in once for each.
    evidence: {observed: duplicacy}
  client.log-in-loop:
    should: When a new log-in does not end the 401s, a client waits or gives up. It does not log in over and over.
    evidence: {observed: duplicacy}
  client.account-id:
    must: A client takes the account's id from the response to its log-in. The id of its key is not that.
    evidence: {documented: checklist}
  client.given-urls:
    must: >-
      After the log-in a client calls the `apiUrl`, the `downloadUrl` and the upload URLs that it was given. A HEAD by
      name can go to either of the first two.
    evidence: {documented: calling, sdk: python-sdk}

  client.retry:
    must: A client repeats a call that got a 429 or a 503.
    evidence: {documented: checklist, sdk: harness}
  client.retry-after:
    must: Before it repeats a call that got a 429 or a 503 with `Retry-After`, a client waits that long.
    evidence: {documented: checklist, sdk: harness}
  client.back-off:
    must: >-
      Without `Retry-After`, a client waits before it repeats such a call, and longer each time. An upload that got a
      503 can go to a new URL at once.
    evidence: {observed: "rclone/rclone#3990", documented: checklist, sdk: harness}
  client.error-body:
    must: When an error's body is empty or is not JSON, a client goes by the status.
    evidence: {observed: ["kurin/blazer#34", "fog/fog-backblaze#31"]}
  client.cap:
    must: When a call gets a 403 for a cap, a client does not repeat it, and tells its user.
    evidence: {documented: checklist, sdk: harness}
  client.repeated-delete:
    should: When a client repeats a delete that got a 5xx or no answer, it takes `file_not_present` for success.
    operations: [b2_delete_file_version]
    evidence: {observed: "restic/restic#3544"}

  client.paging:
    must: >-
      A listing ends only where its cursor is null. A client goes on after a page that is short or empty, and from a
      cursor that lies inside a folder.
    operations: [b2_list_file_names, b2_list_file_versions, b2_list_unfinished_large_files, b2_list_parts, b2_list_keys]
    evidence: {observed: "rclone/rclone#8315", documented: page}
  client.additions:
    must: A client goes on when a response has a field, an action, a capability or an error code that it does not know.
    evidence: {observed: ["microcompiler/backblaze#10", "microcompiler/backblaze#19"], documented: versions}
  client.download-length:
    must: A client does not report success for a download that was cut off.
    operations: [b2_download_file_by_id, b2_download_file_by_name]
    evidence: {sdk: python-sdk}
  client.download-checksum:
    must: A client does not report success for a whole download that does not have the SHA-1 in its headers.
    operations: [b2_download_file_by_id, b2_download_file_by_name]
    evidence: {sdk: python-sdk}
  client.user-agent:
    should: Each request has a `User-Agent` that names a product and its version.
    evidence: {documented: checklist}

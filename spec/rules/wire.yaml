rules:
  wire.get-form:
    must: The call also works by GET, with its parameters percent-encoded in the query.
    operations: [b2_list_keys, b2_delete_key, b2_create_bucket, b2_list_buckets, b2_update_bucket, b2_delete_bucket,
      b2_get_bucket_notification_rules, b2_get_upload_url, b2_start_large_file, b2_get_upload_part_url,
      b2_cancel_large_file, b2_list_parts, b2_list_unfinished_large_files, b2_copy_part, b2_list_file_names,
      b2_list_file_versions, b2_get_file_info, b2_hide_file]
    evidence: {documented: [calling, page]}
  wire.any-request-type:
    must: A POST body is read as JSON whether it is labelled as JSON or as a form.
    evidence: {documented: calling}
  wire.json-content-type:
    must: A successful JSON response has the media type `application/json`, and an error's JSON has no other.
    evidence: {observed: [traffic-2020, traffic-2022]}
  wire.success-status:
    must: Success is 200, or 206 for a range. There are no redirects.
    evidence: {documented: calling}
  wire.urls:
    must: The URLs in responses are absolute, and those that take a path do not end in `/`.
    operations: [b2_authorize_account, b2_get_upload_url, b2_get_upload_part_url]
    evidence: {documented: calling, observed: [traffic-2022, traffic-2024]}
  wire.unknown-path:
    should: An operation or API version that does not exist is refused.
    evidence: {sdk: python-sdk}
    refusal: [404 not_found, 4xx *]
  wire.method:
    should: A call is made with one of its own methods.
    evidence: {documented: api-introduction}
    refusal: [405 method_not_allowed, 4xx *]
  wire.wrong-host:
    should: A call that is sent to another of B2's hosts than its own is refused. The API's host also serves a HEAD by name.
    evidence: {documented: calling, sdk: python-sdk}
    refusal: [400 bad_request]
    untested: A server may serve every call from one host.
  wire.json-escapes:
    must: Text in JSON is UTF-8, may use `\u` escapes and surrogate pairs, and is never percent-decoded.
    evidence: {documented: string-encoding, observed: "sibblegp/b2blaze#23"}
  wire.test-mode:
    should: "`{TEST_MODE_HEADER}` makes some uploads fail, some tokens expire early, or a cap appear to be reached."
    evidence: {documented: checklist, sdk: java-sdk}
    untested: How often it strikes, and with which errors, is unknown.

  request.well-formed:
    must: The body of a JSON call is a JSON object in UTF-8. It is not empty.
    evidence: {sdk: java-sdk, documented: calling}
    refusal: [400 bad_request, 400 bad_json]
  request.trailing-text:
    should: Nothing but white space follows the JSON. Whether B2 minds is unknown.
    evidence: {inferred: "Of the two stream readers in Backblaze's JSON library, one refuses it."}
    refusal: [400 bad_request, 400 bad_json, success]
  request.query-pairs:
    must: In the query of a JSON call each name has a `=` after it, even if its value is empty.
    evidence: {observed: "apache/opendal#5997@2025"}
    refusal: [400 bad_request]
  request.required-field:
    must: Every required field or header is there, and is not null.
    evidence: {observed: "ShareX/ShareX#3958", sdk: java-sdk}
    refusal: [400 bad_request, 400 bad_json]
  request.field-type:
    must: Each field has its own JSON type. A number in quotes is not a number.
    evidence: {observed: "mtingers/backblaze-b2#8", sdk: java-sdk}
    refusal: [400 bad_request, 400 *]
  request.enum-value:
    must: A field with a fixed set of values has one of them.
    evidence: {documented: api-introduction}
    refusal: [400 bad_request, 400 *]
  request.null-is-absent:
    must: An optional field that is null is taken as absent.
    evidence: {observed: traffic-2022, tested: python-sdk}
  request.unknown-field:
    must: A request has no field that the call does not take, at the top or nested.
    evidence: {observed: [synapticloop, "coryrwest/B2.NET#41"], measured: mcp@2026-06-09, sdk: java-sdk}
    refusal: [400 bad_request, 400 bad_json]
  request.duplicate-field:
    should: A request gives each field once.
    evidence: {sdk: java-sdk, observed: "Backblaze/b2-sdk-python#98"}
    refusal: [400 bad_request, 400 bad_json]
  request.malformed-file-id:
    should: A malformed file id is refused. That has been seen of `b2_get_file_info`.
    operations: [b2_get_file_info, b2_download_file_by_id, b2_get_upload_part_url, b2_finish_large_file, b2_delete_file_version]
    evidence: {observed: kopia@2021}
    refusal: [400 bad_request, 400 *]
  request.unknown-bucket:
    must: The id of a bucket that does not exist is refused.
    operations: [b2_get_upload_url, b2_start_large_file, b2_list_unfinished_large_files, b2_list_file_names,
      b2_list_file_versions, b2_get_download_authorization, b2_hide_file]
    evidence: {documented: page}
    refusal: [400 bad_bucket_id, 400 invalid_bucket_id, 400 bad_request]
  request.malformed-bucket-id:
    must: A malformed bucket id is refused.
    operations: [b2_list_file_names, b2_list_file_versions, b2_hide_file]
    evidence: {documented: page}
    refusal: [400 invalid_bucket_id, 400 bad_bucket_id, 400 bad_request]
  request.other-account:
    should: An `accountId` that is not the caller's is refused.
    operations: [b2_create_key, b2_list_keys, b2_create_bucket, b2_list_buckets, b2_update_bucket, b2_delete_bucket]
    evidence: {observed: "Backblaze/b2-sdk-java#59"}
    refusal: [400 bad_request, 4xx *]

  encoding.decoded:
    must: Names and info values in headers, paths and queries are percent-decoded as UTF-8, however much of them was encoded.
    evidence: {documented: string-encoding}
  encoding.plus:
    must: "`+` means a space in headers and paths as well as in queries. A plus sign is `%2B`."
    evidence: {documented: string-encoding, sdk: python-sdk}
  encoding.unsafe-character:
    must: In a percent-encoded header or path, only letters, digits and `._-/~!$'()*;=:@` stand for themselves.
    evidence: {documented: string-encoding, observed: ["yakovkhalinsky/backblaze-b2#3", "kurin/blazer#13", "microcompiler/backblaze#29"]}
    refusal: [400 bad_request]
  encoding.malformed:
    should: A `%` is followed by two hex digits, and the decoded bytes are UTF-8.
    evidence: {inferred: No name can be made of anything else.}
    refusal: [400 bad_request, 400 *]
  encoding.response:
    must: The name and the info values in a download's headers are percent-encoded.
    operations: [b2_download_file_by_id, b2_download_file_by_name]
    evidence: {documented: string-encoding}

differences:
  - documented: Many pages give JSON responses `X-Bz-` headers, and type some numbers and booleans as strings.
    actual: No recorded JSON response has such a header, and the types are JSON's own.
    rule: request.field-type
  - documented: The pages do not say what becomes of a field that a call does not take.
    actual: It is refused, with a message that names it.
    rule: request.unknown-field

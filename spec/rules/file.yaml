rules:
  file.fields:
    must: A file object has the fields of its API version and action, each of its own type.
    evidence: {documented: versions, observed: [traffic-2016, traffic-2019, traffic-2022, traffic-2026]}
    disputed:
      swamp@2026-08-05: v4 listings of a bucket without Object Lock have no `legalHold` or `fileRetention`. The v2 recordings of 2022 have both.
  file.id-length:
    must: A file id has from 1 to {FILE_ID_CHARS} characters.
    evidence: {documented: old-files}
  file.upload:
    must: A file that was just uploaded or finished has the action `upload` and a `contentSha1`.
    operations: [b2_upload_file, b2_finish_large_file]
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  file.start:
    must: An unfinished large file has the action `start`, a length of 0, `none` as its SHA-1 and no MD5.
    operations: [b2_start_large_file, b2_list_unfinished_large_files, b2_list_file_versions]
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  file.hide:
    must: >-
      A hide marker has the action `hide`, a length of 0, the type `{HIDE_MARKER_CONTENT_TYPE}` (or null on
      v1), the digests of empty content or null, and no lock or encryption settings.
    operations: [b2_hide_file, b2_list_file_versions, b2_get_file_info]
    evidence: {observed: [traffic-2022, traffic-2026], measured: command-line@2026-11-27, documented: page}
  file.folder:
    must: A folder has no id, type, digests, lock or encryption settings, and its length and time are 0.
    operations: [b2_list_file_names, b2_list_file_versions]
    evidence: {documented: page, observed: "iterate-ch/cyberduck#14768"}
  file.copy-listed:
    must: After the response of `b2_copy_file`, a copy has the action `upload`.
    operations: [b2_list_file_names, b2_list_file_versions, b2_get_file_info]
    evidence: {observed: [traffic-2022, traffic-2026]}
  file.not-replicated:
    must: A file that no replication rule covers has no `replicationStatus`, or a null one.
    operations: [b2_start_large_file, b2_list_file_names, b2_list_file_versions, b2_list_unfinished_large_files]
    evidence: {documented: page, observed: traffic-2026}
  file.size:
    must: On v1, listed files and new hide markers have `size`, which equals `contentLength`.
    operations: [b2_list_file_names, b2_list_file_versions, b2_hide_file]
    versions: [1]
    evidence: {documented: versions, observed: traffic-2016}
  file.no-size:
    should: From v2, files have no `size`.
    operations: [b2_list_file_names, b2_list_file_versions, b2_hide_file]
    versions: [2, 3, 4]
    evidence: {documented: versions, observed: [traffic-2022, traffic-2026]}
  part.fields:
    must: A part object has its file's id, its number, its size and its SHA-1.
    operations: [b2_upload_part, b2_copy_part, b2_list_parts]
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  part.number:
    must: Part numbers run from 1 to {PART_NUMBER}.
    operations: [b2_upload_part, b2_copy_part]
    evidence: {documented: large-files}
    refusal: [400 bad_request, 400 *]
  part.not-active:
    should: Parts can be added to, and listed for, only an unfinished large file. No report is about listing them.
    operations: [b2_get_upload_part_url, b2_upload_part, b2_copy_part, b2_list_parts]
    evidence: {observed: ["Backblaze/B2_Command_Line_Tool#1050", swamp@2026]}
    refusal: [400 bad_request, 4xx *]

  file-name.not-empty:
    must: A file name is not empty.
    evidence: {documented: old-files}
    refusal: [400 bad_request]
  file-name.length:
    must: A file name can have {FILE_NAME_BYTES} bytes of UTF-8, and no more.
    profiles: [current]
    evidence: {documented: files}
    refusal: [400 bad_request]
  file-name.control-characters:
    must: A file name has no character below U+0020, and no DEL.
    evidence: {documented: files, observed: "Backblaze/B2_Command_Line_Tool#362"}
    refusal: [400 bad_request]
  file-name.kept:
    must: A name is stored as it was given, with its case, its spaces and any Unicode.
    evidence: {documented: files, observed: traffic-2022}
  file-name.not-normalised:
    should: Names that differ only in case or in Unicode normal form are different names.
    evidence: {inferred: No folding is documented.}
  file-name.relaxed:
    must: A name can start with `/` and can hold `\`.
    profiles: [current]
    evidence: {documented: files, observed: "Backblaze/B2_Command_Line_Tool#1090"}
  file-name.relaxed-slashes:
    should: A name can end in `/`, hold `//`, and have more than 250 bytes between slashes.
    profiles: [current]
    evidence: {documented: files}
  file-name.legacy-length:
    must: A file name can have {LEGACY_FILE_NAME_BYTES} bytes of UTF-8. A server may take a few more, as some pages of that time allow {FILE_NAME_BYTES}.
    profiles: [legacy]
    evidence: {documented: old-files, sdk: python-sdk}
    refusal: [400 bad_request, success]
  file-name.legacy-segment:
    must: A file name has at most {LEGACY_SEGMENT_BYTES} bytes between two slashes.
    profiles: [legacy]
    evidence: {observed: "rclone/rclone#965@2016", documented: old-files}
    refusal: [400 bad_request, 400 bad_json]
  file-name.legacy-slashes:
    must: A file name neither starts nor ends with `/`, and has no `//`.
    profiles: [legacy]
    evidence: {documented: old-files}
    refusal: [400 bad_request]
  file-name.legacy-backslash:
    must: A file name has no `\`.
    profiles: [legacy]
    evidence: {documented: old-files, observed: "duplicati/duplicati#3214"}
    refusal: [400 bad_request]

  file-info.kept:
    must: File info comes back as it was given, whatever text its values hold. At least {FILE_INFO_ENTRIES} entries are accepted.
    evidence: {documented: [file-info, old-files], tested: go-sdk}
  file-info.legacy-count:
    must: A file has at most {FILE_INFO_ENTRIES} entries of info.
    profiles: [legacy]
    evidence: {documented: old-files, sdk: go-sdk}
    refusal: [400 bad_request, 4xx *]
  file-info.key-case:
    must: Info keys are stored in lower case.
    evidence: {documented: file-info}
  file-info.key-length:
    must: An info key has from 1 to {INFO_KEY_BYTES} bytes.
    evidence: {documented: file-info}
    refusal: [400 bad_request, 400 *]
  file-info.key-characters:
    must: An info key has only the characters of an HTTP header's name.
    evidence: {documented: file-info, sdk: java-sdk}
    refusal: [400 bad_request, 400 *]
  file-info.reserved-key:
    must: The only info keys that start with `b2-` are the five that set a download's headers.
    evidence: {documented: file-info}
    refusal: [400 bad_request, 400 *]
  file-info.header-grammar:
    must: The value of a `b2-` key follows the grammar of its header, in RFC 2616 or RFC 6266.
    evidence: {documented: file-info}
    refusal: [400 bad_request, 400 *]
  file-info.conventions:
    should: A client writes `src_last_modified_millis` as a decimal number, and `large_file_sha1` as 40 hex digits.
    evidence: {documented: file-info}
    untested: It is advice to clients. Nothing says that B2 checks these values.
  file-info.size:
    must: A file's name and info fit in {METADATA_BYTES} bytes of headers. How B2 counts is known only roughly.
    evidence: {documented: file-info}
    refusal: [400 bad_request, 4xx *]
  file-info.protected-size:
    must: For an encrypted file, or in a bucket with Object Lock, name and info fit in {PROTECTED_METADATA_BYTES} bytes.
    versions: [2, 3, 4]
    evidence: {documented: file-info}
    refusal: [400 bad_request, 4xx *]

  content-type.kept:
    must: A content type comes back as it was given, in its own case.
    evidence: {documented: files, tested: go-sdk}
  content-type.resolved:
    must: "`{AUTO_CONTENT_TYPE}` is resolved at once, and no response has it."
    since: 2021-11-18
    evidence: {observed: traffic-2022, tested: typescript-sdk}
  content-type.auto:
    must: "`{AUTO_CONTENT_TYPE}` gives `text/plain` for a name that ends in `.txt`, and `application/octet-stream` for one with no known extension."
    evidence: {documented: files, observed: traffic-2022}
  content-type.invalid:
    should: A content type is text that a header can hold, and is not empty. What else B2 asks of it is unknown.
    evidence: {documented: api-introduction}
    refusal: [415 unsupported_media_type, 400 *]

  checksum.form:
    must: >-
      In a response a digest is hex, in lower case if the server worked it out. A file's SHA-1 can also be
      `none`, or have `unverified:` before it.
    evidence: {observed: [traffic-2022, traffic-2026, "rclone/rclone#3654"]}
  checksum.lower-case:
    should: A SHA-1 that the client gave comes back in lower case. No recording shows what B2 makes of capitals.
    evidence: {inferred: Every recorded digest is in lower case.}
  checksum.malformed:
    must: A SHA-1 in a request is 40 hex digits. An upload can give a word such as `hex_digits_at_end` or `do_not_verify` in its place.
    operations: [b2_upload_file, b2_upload_part, b2_finish_large_file]
    evidence: {documented: page, observed: "yakovkhalinsky/backblaze-b2#19"}
    refusal: [400 bad_request, 400 part_sha1_mismatch]
  checksum.response-only:
    should: An upload does not give `none` or `unverified:…`, which belong to responses. Whether B2 takes them is unknown.
    operations: [b2_upload_file, b2_upload_part]
    evidence: {inferred: "No page offers them, though the TypeScript SDK's simulator takes them."}
    refusal: [400 bad_request, 400 *, success]
  checksum.mismatch:
    must: An upload whose bytes do not have its SHA-1 is refused, and nothing is stored.
    operations: [b2_upload_file, b2_upload_part]
    evidence: {observed: "Backblaze/b2-sdk-java#172", tested: typescript-sdk}
    refusal: [400 bad_request]
  checksum.at-end:
    must: With `hex_digits_at_end`, the body's last 40 bytes are the digest. They are checked, and are not stored.
    operations: [b2_upload_file, b2_upload_part]
    evidence: {documented: page}

differences:
  - documented: Older pages allow names of {LEGACY_FILE_NAME_BYTES} bytes, with no `\`, no `//` and no `/` at either end.
    actual: Those limits are gone, on every API version. The legacy profile keeps them.
    rule: file-name.relaxed
  - documented: A file without encryption or Object Lock has {METADATA_BYTES} bytes for its name and info.
    actual: Where buckets encrypt by default, every file has only {PROTECTED_METADATA_BYTES}.
    rule: file-info.protected-size
  - documented: Older pages allow {FILE_INFO_ENTRIES} entries of info, and {LEGACY_SEGMENT_BYTES} bytes between the slashes of a name.
    actual: Today's pages have neither limit. The legacy profile keeps them.
    rule: file-info.legacy-count
  - documented: A large file's `contentSha1` is `none`.
    actual: A listing of 2019 has null. Both are accepted in listings.
    rule: finish-large-file.no-digest
  - documented: A v1 listing has `contentLength`, `contentType`, `contentSha1` and `fileInfo`.
    actual: In 2016 it had none of them, and some examples lack them too. They are required from v2.
    rule: file.fields
  - documented: A file's `uploadTimestamp` is when it was uploaded.
    actual: For a large file it is when it was started. Until 2022 it was whole seconds.
    rule: finish-large-file.keeps-start

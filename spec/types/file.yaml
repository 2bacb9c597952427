types:
  FileName:
    base: String
    rust: name
    doc: The name of a file. A `/` in it is only a convention, and names sort by their bytes.
    checks:
      - {rule: file-name.not-empty, bytes: [1, null], side: both}
      - {rule: file-name.length, bytes: [0, FILE_NAME_BYTES], side: both}
      - {rule: file-name.control-characters, excludes: "\0-\x1f\x7f", side: both}
      - {rule: file-name.legacy-length, bytes: [0, LEGACY_FILE_NAME_BYTES]}
      - {rule: file-name.legacy-slashes, not_prefix: /}
      - {rule: file-name.legacy-slashes, not_suffix: /}
      - {rule: file-name.legacy-slashes, not_containing: //}
      - {rule: file-name.legacy-segment, grammar: short-segments}
      - {rule: file-name.legacy-backslash, excludes: '\'}
  StartName:
    base: String
    doc: A place in the order of names. No file need have it.
    checks:
      - {rule: listing.legacy-start-name, not_prefix: /}
      - {rule: listing.legacy-start-name, not_containing: //}
      - {rule: listing.legacy-start-name, excludes: "\\\x7f"}
  Prefix:
    base: String
    doc: The literal start of the names to list.
  Delimiter:
    base: String
    doc: The character that ends a folder's name.
    checks:
      - {rule: listing.empty-delimiter, chars: [1, null]}
      - {rule: listing.long-delimiter, chars: [0, 1]}
      - {rule: listing.legacy-delimiter, one_of: [/]}
  ContentType:
    base: String
    rust: id
    doc: A file's media type. In a request, `{AUTO_CONTENT_TYPE}` has B2 choose it from the name's extension.
    checks:
      - {rule: content-type.invalid, grammar: header-value}
      - {rule: content-type.resolved, none_of: ["{AUTO_CONTENT_TYPE}"], side: response}
  Sha1:
    base: String
    rust: own
    doc: A SHA-1 digest, as 40 hex digits.
    checks: [{rule: checksum.malformed, grammar: sha1}]
  Md5:
    base: String
    rust: own
    doc: An MD5 digest, as 32 hex digits.
    checks: [{rule: checksum.form, grammar: md5}]
  ContentSha1:
    base: String
    rust: own
    doc: "What B2 knows of a file's SHA-1: the digest, `unverified:` and the digest, or `none`."
    checks: [{rule: checksum.form, grammar: content-sha1}, {rule: checksum.lower-case, excludes: A-F}]
  UploadSha1:
    base: String
    rust: own
    doc: "How an upload gives its SHA-1: the digest, `hex_digits_at_end` or `do_not_verify`."
    checks:
      - {rule: checksum.malformed, grammar: upload-sha1}
      - {rule: checksum.response-only, none_of: [none]}
      - {rule: checksum.response-only, not_prefix: "unverified:"}
  ByteRange: {base: String, rust: own, doc: "One range of bytes, such as `bytes=0-999`. Both ends count."}
  ContentRange:
    base: String
    rust: own
    doc: The bytes that a partial download holds, such as `bytes 5-8/10`.
    checks: [{rule: download.content-range, grammar: content-range}]
  PartNumber:
    base: U32
    doc: The place of a part in its large file.
    checks: [{rule: part.number, range: [1, PART_NUMBER], side: both}]
  FileInfo:
    base: Map
    rust: own
    doc: A version's own names and values. They never change.
    checks: [{rule: file-info.legacy-count, items: [0, FILE_INFO_ENTRIES]}]
    keys:
      - {rule: file-info.key-length, bytes: [1, INFO_KEY_BYTES]}
      - {rule: file-info.key-characters, charset: "A-Za-z0-9_.`~!#$%^&*'|+-"}
      - {rule: file-info.key-case, excludes: A-Z}
    reserved: {prefix: b2-, rule: file-info.reserved-key}
    entries:
      b2-content-disposition: {header: Content-Disposition, checks: [{rule: file-info.header-grammar, grammar: content-disposition}]}
      b2-content-language: {header: Content-Language, checks: [{rule: file-info.header-grammar, grammar: content-language}]}
      b2-expires: {header: Expires, checks: [{rule: file-info.header-grammar, grammar: http-date}]}
      b2-cache-control: {header: Cache-Control, checks: [{rule: file-info.header-grammar, grammar: cache-control}]}
      b2-content-encoding: {header: Content-Encoding, checks: [{rule: file-info.header-grammar, grammar: content-encoding}]}
      src_last_modified_millis: {checks: [{rule: file-info.conventions, grammar: decimal, side: request}]}
      large_file_sha1: {checks: [{rule: file-info.conventions, grammar: sha1, side: request}]}

enums:
  Action:
    doc: What an entry stands for.
    values:
      upload: A stored file.
      start: A large file that is neither finished nor cancelled.
      hide: A marker that hides the older versions of its name.
      folder: All the names that share a start, in a listing with a delimiter.
      copy: A file just copied. Listings show it as `upload`.
  ReplicationStatus:
    doc: How far a file's replication has come.
    ignore_case: true
    values:
      PENDING: It waits to be replicated.
      COMPLETED: It has been replicated.
      FAILED: It could not be replicated.
      REPLICA: It is itself the replica.
  MetadataDirective:
    doc: Where a copy gets its content type and file info.
    values:
      COPY: From the source.
      REPLACE: From the request.

objects:
  File:
    doc: A version of a file, a hide marker, an unfinished large file or a folder. `action` says which.
    rule: file.fields
    fields:
      accountId: {type: AccountId, decode: optional, doc: The account that owns it. Listings on v1 leave it out.}
      action: {type: Action, since: 2018-09-13, fallback: upload, doc: What the entry stands for.}
      bucketId: {type: BucketId, decode: optional, optional_on: [1], doc: The bucket that holds it. Listings on v1 leave it out.}
      contentLength: {type: U64, decode: default, doc: The stored bytes. It is 0 for all but a stored file.}
      contentMd5: {type: Md5?, omitted: true, emit_null: true, doc: "The content's MD5, if B2 has one. Large files have none."}
      contentSha1: {type: ContentSha1?, doc: The content's SHA-1. It is `none` or null for a large file.}
      contentType: {type: ContentType?, doc: The media type. Null for a folder.}
      fileId: {type: FileId?, doc: The id of this version. Null for a folder.}
      fileInfo: {type: FileInfo, decode: default, doc: The names and values given with the upload.}
      fileName: {type: FileName, doc: The whole name. A folder's ends with the delimiter.}
      fileRetention: {type: Guarded<Retention>, omitted: true, optional_on: [1], since: 2021-05-11, required_from: 2021-09-23, doc: The version's retention. Markers and folders have none.}
      legalHold: {type: Guarded<LegalHold>, omitted: true, optional_on: [1], since: 2021-05-11, required_from: 2021-09-23, doc: The version's legal hold. Markers and folders have none.}
      replicationStatus: {type: ReplicationStatus?, omitted: true, doc: Present if a replication rule covers the file.}
      serverSideEncryption: {type: Encryption, omitted: true, optional_on: [1], since: 2021-03-05, required_from: 2021-09-23, doc: How the content is encrypted. Markers and folders have none.}
      uploadTimestamp: {type: Timestamp, since: 2018-09-13, decode: default, doc: "When the upload began. It is 0 for a folder, and where an early v1 response lacks it."}
    invariants:
      - rule: file.fields
        when: {action: [upload, copy, start]}
        required: [fileId, contentType, fileInfo, fileRetention, legalHold, serverSideEncryption]
      - {rule: file.fields, when: {action: [hide]}, required: [fileId, fileInfo]}
      - {rule: file.start, when: {action: [start]}, one_of: {contentLength: [0], contentSha1: [none, null], contentMd5: [null]}}
      - rule: file.hide
        when: {action: [hide]}
        one_of:
          contentLength: [0]
          contentSha1: ["{EMPTY_SHA1}", null]
          contentMd5: ["{EMPTY_MD5}", null]
        unset: [fileRetention, legalHold, serverSideEncryption]
      - {rule: file.hide, when: {action: [hide]}, versions: [1], one_of: {contentType: ["{HIDE_MARKER_CONTENT_TYPE}", null]}}
      - {rule: file.hide, when: {action: [hide]}, versions: [2, 3, 4], one_of: {contentType: ["{HIDE_MARKER_CONTENT_TYPE}"]}}
      - rule: file.folder
        when: {action: [folder]}
        one_of: {fileId: [null], contentLength: [0, null], contentSha1: [null], contentMd5: [null], contentType: [null], uploadTimestamp: [0, null]}
        unset: [fileRetention, legalHold, serverSideEncryption]

  # A view is a File with other rules for some fields. In Rust it is a File.
  ListedFile:
    view_of: File
    doc: An entry of a listing of names or versions.
    changes:
      accountId: {versions: [2, 3, 4]}
      action: {since: 2015-09-22}
      bucketId: {versions: [2, 3, 4]}
      contentLength: {optional_on: [1]}
      contentSha1: {optional_on: [1]}
      contentType: {optional_on: [1]}
      fileId: {optional_on: [1]}
      fileInfo: {optional_on: [1], omitted: true, nullable: true}
      uploadTimestamp: {optional_on: [1], since: 2015-09-22}
    fields:
      size: {type: U64, versions: [1], optional_on: [1], mirrors: /contentLength, doc: The same as `contentLength`.}
    invariants:
      - {rule: file.fields, versions: [1], when: {action: [upload, start, hide]}, present: [fileId, uploadTimestamp]}
      - {rule: file.size, versions: [1], when: {action: [upload, start, hide]}, present: [size], same: [size, contentLength]}
      - {rule: file.size, versions: [1], when: {action: [start, hide, folder]}, one_of: {size: [0]}}
      - {rule: file.copy-listed, none_of: {action: [copy]}}
  NewestFile:
    view_of: ListedFile
    doc: An entry of a listing of names.
    invariants:
      - {rule: list-file-names.hidden, none_of: {action: [hide]}}
      - {rule: list-file-names.unfinished, none_of: {action: [start]}}
  StartedFile:
    view_of: File
    doc: An unfinished large file.
    changes:
      action: {versions: [2, 3, 4], fallback: start}
      contentLength: {versions: [2, 3, 4]}
      contentSha1: {versions: [2, 3, 4]}
    invariants:
      - {rule: file.start, none_of: {action: [upload, hide, folder, copy]}, required: [fileId, contentType, contentSha1]}
  HideMarker:
    view_of: File
    doc: A new hide marker.
    changes:
      accountId: {optional_on: [1]}
      action: {since: 2015-09-22, fallback: hide}
      bucketId: {versions: [2, 3, 4]}
      contentLength: {optional_on: [1]}
      contentSha1: {optional_on: [1]}
      contentType: {optional_on: [1]}
      fileInfo: {optional_on: [1]}
      uploadTimestamp: {since: 2015-09-22}
    fields:
      size: {type: U64, versions: [1], optional_on: [1], mirrors: /contentLength, doc: The same as `contentLength`.}
    invariants:
      - {rule: file.size, versions: [1], present: [size], one_of: {size: [0]}}
      - {rule: file.hide, none_of: {action: [upload, start, folder, copy]}}
  UploadedFile:
    view_of: File
    doc: A file just uploaded or finished.
    changes:
      bucketId: {optional_on: []}
    invariants:
      - {rule: file.upload, none_of: {action: [start, hide, folder, copy]}, required: [contentSha1]}
  FinishedFile:
    view_of: UploadedFile
    doc: A large file just finished.
    invariants:
      - {rule: finish-large-file.no-digest, one_of: {contentSha1: [none], contentMd5: [null]}}
  CopiedFile:
    view_of: File
    doc: A file just copied.
    invariants:
      - {rule: copy-file.action, none_of: {action: [upload, start, hide, folder]}}
  StoredVersion:
    view_of: File
    doc: A stored file or a hide marker.
    changes:
      contentLength: {optional_on: [1]}
      contentSha1: {optional_on: [1]}
      contentType: {optional_on: [1]}
    invariants:
      - {rule: file.fields, versions: [1], when: {action: [upload]}, present: [contentLength, contentType]}
      - {rule: file.copy-listed, none_of: {action: [copy]}}

  Part:
    doc: One stored part of a large file.
    rule: part.fields
    fields:
      fileId: {type: FileId, doc: The large file.}
      partNumber: {type: PartNumber, doc: The part's place in the file.}
      contentLength: {type: U64, doc: The part's size in bytes.}
      contentSha1: {type: ContentSha1, doc: The part's SHA-1.}
      contentMd5: {type: Md5?, omitted: true, emit_null: true, doc: "The part's MD5, if B2 has one."}
      serverSideEncryption: {type: Encryption?, omitted: true, doc: How the part is encrypted.}
      uploadTimestamp: {type: Timestamp, since: 2018-08-30, doc: When the part was stored. A listing can give another time than the upload did.}
    invariants:
      - {rule: part.fields, none_of: {contentSha1: [none]}}

# Uploads and downloads carry their fields in headers. A binding ties a header to the place, `at`,
# that its value would have in JSON.
header_sets:
  customer-key:
    X-Bz-Server-Side-Encryption-Customer-Algorithm: {at: /serverSideEncryption/algorithm, mode: SSE-C}
    X-Bz-Server-Side-Encryption-Customer-Key: {at: /serverSideEncryption/customerKey, mode: SSE-C}
    X-Bz-Server-Side-Encryption-Customer-Key-Md5: {at: /serverSideEncryption/customerKeyMd5, mode: SSE-C}
  content:
    Content-Length: {at: /contentLength}
    X-Bz-Content-Sha1: {at: /contentSha1}
  file:
    X-Bz-File-Name: {at: /fileName, percent_encoded: true}
    Content-Type: {at: /contentType}
    X-Bz-Info-*: {at: /fileInfo, percent_encoded: true}
    X-Bz-Server-Side-Encryption: {at: /serverSideEncryption/algorithm, mode: SSE-B2}
    X-Bz-File-Retention-Mode: {at: /fileRetention/mode}
    X-Bz-File-Retention-Retain-Until-Timestamp: {at: /fileRetention/retainUntilTimestamp}
    X-Bz-File-Legal-Hold: {at: /legalHold}

field_sets:
  overrides:
    b2CacheControl: {type: String?, doc: The download's `Cache-Control`., checks: [{rule: download.override-grammar, grammar: cache-control}]}
    b2ContentDisposition: {type: String?, doc: The download's `Content-Disposition`., checks: [{rule: download.override-grammar, grammar: content-disposition}]}
    b2ContentEncoding: {type: String?, doc: The download's `Content-Encoding`., checks: [{rule: download.override-grammar, grammar: content-encoding}]}
    b2ContentLanguage: {type: String?, doc: The download's `Content-Language`., checks: [{rule: download.override-grammar, grammar: content-language}]}
    b2ContentType: {type: String?, doc: The download's `Content-Type`., checks: [{rule: download.override-grammar, grammar: media-type}]}
    b2Expires: {type: String?, doc: The download's `Expires`., checks: [{rule: download.override-grammar, grammar: http-date}]}
  download:
    range: {type: ByteRange?, doc: The bytes to send. B2 ignores a range that it cannot read.}
    serverSideEncryption: {type: Encryption?, doc: The key of an SSE-C file.}
  locks:
    fileRetention: {type: Retention?, needs: writeFileRetentions, needs_with: mode, doc: The new version's retention. The bucket has to have Object Lock.}
    legalHold: {type: LegalHold?, needs: writeFileLegalHolds, doc: The new version's legal hold. The bucket has to have Object Lock.}
  new-file:
    fileInfo: {type: FileInfo?, doc: Names and values to store with the file.}
    serverSideEncryption: {type: Encryption?, doc: "How to encrypt it. Without this, the bucket's default applies."}
    customUploadTimestamp:
      type: Timestamp?
      doc: A past time to record as the upload's. Backblaze has to allow this for the account.
      checks: [{rule: upload-time.invalid, range: [0, null]}]
  copy:
    range: {type: ByteRange?, doc: "The bytes to copy. Without it, all.", checks: [{rule: copy.malformed-range, grammar: byte-range}]}
    sourceServerSideEncryption: {type: Encryption?, doc: The key of an SSE-C source.}
    destinationServerSideEncryption: {type: Encryption?, doc: How the copy is encrypted.}

objects:
  Download:
    doc: What the headers of a download say. The content is the response's body.
    rule: download.headers
    header_sets: [content, file, customer-key]
    headers:
      X-Bz-File-Id: {at: /fileId}
      X-Bz-Upload-Timestamp: {at: /uploadTimestamp}
      Accept-Ranges: {at: /acceptRanges}
      Content-Range: {at: /contentRange}
      Cache-Control: {at: /cacheControl}
      Content-Disposition: {at: /contentDisposition}
      Content-Encoding: {at: /contentEncoding}
      Content-Language: {at: /contentLanguage}
      Expires: {at: /expires}
      X-Bz-Client-Unauthorized-To-Read: {at: /unauthorizedToRead}
      X-Bz-Replication-Status: {at: /replicationStatus}
    fields:
      fileId: {type: FileId, doc: The version's id.}
      fileName: {type: FileName, doc: The file's name.}
      contentType: {type: ContentType, doc: "The media type: the request's override, or else the stored one."}
      contentSha1: {type: ContentSha1, doc: "The SHA-1 of the whole file, even if the response holds a range."}
      contentLength: {type: U64, decode: optional, doc: The bytes in this response. An HTTP library that decompresses the body drops it.}
      uploadTimestamp: {type: Timestamp, since: 2018-09-13, doc: When the upload began.}
      acceptRanges: {type: String, since: 2020-07-01, constant: bytes, doc: It is always `bytes`.}
      fileInfo: {type: FileInfo, omitted: true, decode: default, doc: "The file's info, but for the `b2-` keys, which have become standard headers."}
      contentRange: {type: ContentRange?, omitted: true, doc: Which bytes a partial response holds.}
      cacheControl: {type: String?, omitted: true, doc: "The override, or else the file's setting, or else the bucket's."}
      contentDisposition: {type: String?, omitted: true, doc: "The override, or else the file's setting."}
      contentEncoding: {type: String?, omitted: true, doc: "The override, or else the file's setting. The content is sent as stored."}
      contentLanguage: {type: String?, omitted: true, doc: "The override, or else the file's setting."}
      expires: {type: String?, omitted: true, doc: "The override, or else the file's setting."}
      serverSideEncryption: {type: Encryption?, omitted: true, doc: How the file is encrypted.}
      fileRetention: {type: Retention?, omitted: true, doc: "The version's retention, if it has one and the key may read it."}
      legalHold: {type: LegalHold?, omitted: true, doc: "The version's legal hold, if it has one and the key may read it."}
      unauthorizedToRead: {type: String?, omitted: true, doc: "The lock headers that were withheld, joined by commas."}
      replicationStatus: {type: ReplicationStatus?, omitted: true, doc: Present if a replication rule covers the file.}

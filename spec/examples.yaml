# One call of each operation, in the shape of the newest version; the other versions are derived.
# Uploads and downloads give their fields as if they were JSON. The data is made up.
#
# `leads_to` names the calls that can follow, and for each of their fields the place in this
# response that has its value. The next page of a listing follows from `paging`.
examples:
  b2_authorize_account:
    request: {applicationKeyId: &keyId 0047c1e52ab9d300000000001, applicationKey: example-key}
    response:
      accountId: &account 7c1e52ab9d30
      authorizationToken: example-account-token
      applicationKeyExpirationTimestamp: null
      apiInfo:
        storageApi:
          apiUrl: https://api.example.com
          downloadUrl: https://download.example.com
          s3ApiUrl: https://s3.example.com
          recommendedPartSize: 100000000
          absoluteMinimumPartSize: 5000000
          allowed: {capabilities: [listBuckets, listFiles, readFiles, writeFiles], buckets: null, namePrefix: null}
    leads_to:
      b2_list_buckets: {accountId: /accountId}
      b2_create_bucket: {accountId: /accountId}
      b2_list_keys: {accountId: /accountId}
      b2_create_key: {accountId: /accountId}

  b2_create_key:
    request: {accountId: *account, keyName: tide-reader, capabilities: [listFiles, readFiles], bucketIds: [&bucketId 5d0f83c6e1a7429b60c40e17]}
    response:
      <<: &key
        accountId: *account
        applicationKeyId: *keyId
        keyName: tide-reader
        capabilities: [listFiles, readFiles]
        bucketIds: [*bucketId]
        expirationTimestamp: null
        namePrefix: null
        options: [s3]
      applicationKey: example-key
    leads_to:
      b2_delete_key: {applicationKeyId: /applicationKeyId}
  b2_list_keys:
    request: {accountId: *account, maxKeyCount: 20}
    response: {keys: [*key], nextApplicationKeyId: null}
  b2_delete_key:
    request: {applicationKeyId: *keyId}
    response: *key

  b2_create_bucket:
    request: {accountId: *account, bucketName: harbour-logs, bucketType: allPrivate, fileLockEnabled: true}
    response: &bucket
      accountId: *account
      bucketId: *bucketId
      bucketName: harbour-logs
      bucketType: allPrivate
      bucketInfo: {}
      corsRules: []
      lifecycleRules: []
      defaultServerSideEncryption: {isClientAuthorizedToRead: true, value: &encryption {algorithm: AES256, mode: SSE-B2}}
      fileLockConfiguration:
        isClientAuthorizedToRead: true
        value: {isFileLockEnabled: true, defaultRetention: {mode: null, period: null}}
      replicationConfiguration: {isClientAuthorizedToRead: true, value: null}
      options: [s3]
      revision: 2
    leads_to:
      b2_get_upload_url: &inBucket {bucketId: /bucketId}
      b2_start_large_file: *inBucket
      b2_list_file_names: *inBucket
      b2_list_file_versions: *inBucket
      b2_list_unfinished_large_files: *inBucket
      b2_get_download_authorization: *inBucket
      b2_get_bucket_notification_rules: *inBucket
      b2_set_bucket_notification_rules: *inBucket
      b2_update_bucket: {accountId: /accountId, bucketId: /bucketId, ifRevisionIs: /revision}
      b2_delete_bucket: {accountId: /accountId, bucketId: /bucketId}
  b2_list_buckets:
    request: {accountId: *account}
    response: {buckets: [*bucket]}
    leads_to:
      b2_list_file_names: {bucketId: /buckets/0/bucketId}
      b2_get_upload_url: {bucketId: /buckets/0/bucketId}
  b2_update_bucket:
    request:
      accountId: *account
      bucketId: *bucketId
      ifRevisionIs: 2
      lifecycleRules: &lifecycle [{fileNamePrefix: drafts/, daysFromUploadingToHiding: 30, daysFromHidingToDeleting: 7}]
    response: {<<: *bucket, lifecycleRules: *lifecycle, revision: 3}
  b2_delete_bucket:
    request: {accountId: *account, bucketId: *bucketId}
    response: {<<: *bucket, revision: 3}

  b2_set_bucket_notification_rules:
    request:
      bucketId: *bucketId
      eventNotificationRules:
        - &rule
          name: new-readings
          eventTypes: ["b2:ObjectCreated:*"]
          isEnabled: true
          objectNamePrefix: tides/
          targetConfiguration: {targetType: webhook, url: "https://hooks.example.com/tides", customHeaders: null, hmacSha256SigningSecret: null}
    response: &rules
      bucketId: *bucketId
      eventNotificationRules: [{<<: *rule, isSuspended: false, suspensionReason: ""}]
  b2_get_bucket_notification_rules:
    request: {bucketId: *bucketId}
    response: *rules

  b2_get_upload_url:
    request: {bucketId: *bucketId}
    response:
      bucketId: *bucketId
      uploadUrl: https://upload.example.com/b2api/v4/b2_upload_file/5d0f83c6e1a7429b60c40e17/c001
      authorizationToken: example-upload-token
    leads_to:
      b2_upload_file: {}
  b2_upload_file:
    request: {fileName: tides/march.csv, contentType: text/csv, contentLength: 2048, contentSha1: &sha1 6b1f0c9e4d7a35c8820fe1b7a4d9c3560e2f8a71, fileInfo: {station: north-pier}}
    response: &file
      accountId: *account
      action: upload
      bucketId: *bucketId
      contentLength: 2048
      contentMd5: &md5 3e8a71c50b9d46f2a7c1e0d58b24f963
      contentSha1: *sha1
      contentType: text/csv
      fileId: &fileId 4_z5d0f83c6e1a7429b60c40e17_f10a4c27e9b3d5f68_d20260301_m060000_c001_v0001000_t0001
      fileInfo: {station: north-pier}
      fileName: tides/march.csv
      fileRetention: {isClientAuthorizedToRead: true, value: {mode: null, retainUntilTimestamp: null}}
      legalHold: {isClientAuthorizedToRead: true, value: null}
      serverSideEncryption: *encryption
      uploadTimestamp: &time 1772344800000
    leads_to: &withFile
      b2_get_file_info: {fileId: /fileId}
      b2_download_file_by_id: {fileId: /fileId}
      b2_copy_file: {sourceFileId: /fileId}
      b2_hide_file: {bucketId: /bucketId, fileName: /fileName}
      b2_update_file_legal_hold: &version {fileId: /fileId, fileName: /fileName}
      b2_update_file_retention: *version
      b2_delete_file_version: *version
  b2_copy_file:
    request: {sourceFileId: *fileId, fileName: archive/march.csv}
    response:
      <<: *file
      action: copy
      fileId: 4_z5d0f83c6e1a7429b60c40e17_f11b5d38fac4e6079_d20260301_m060000_c001_v0001000_t0002
      fileName: archive/march.csv
    leads_to: *withFile
  b2_get_file_info:
    request: {fileId: *fileId}
    response: *file
  b2_list_file_names:
    request: {bucketId: *bucketId, prefix: tides/, maxFileCount: 1}
    response: {files: [*file], nextFileName: tides/may.csv}
    leads_to:
      b2_get_file_info: {fileId: /files/0/fileId}
      b2_download_file_by_id: {fileId: /files/0/fileId}
  b2_hide_file:
    request: {bucketId: *bucketId, fileName: tides/march.csv}
    response: &marker
      accountId: *account
      action: hide
      bucketId: *bucketId
      contentLength: 0
      contentMd5: d41d8cd98f00b204e9800998ecf8427e
      contentSha1: da39a3ee5e6b4b0d3255bfef95601890afd80709
      contentType: application/x-bz-hide-marker
      fileId: 4_z5d0f83c6e1a7429b60c40e17_f42c6e490bd5f718a_d20260302_m060000_c001_v0001000_t0003
      fileInfo: {}
      fileName: tides/march.csv
      uploadTimestamp: 1772431200000
    leads_to:
      b2_delete_file_version: *version
  b2_list_file_versions:
    request: {bucketId: *bucketId, prefix: tides/march}
    response: {files: [*marker, *file], nextFileName: null, nextFileId: null}
    leads_to:
      b2_delete_file_version: {fileId: /files/0/fileId, fileName: /files/0/fileName}
  b2_delete_file_version:
    request: &named {fileId: *fileId, fileName: tides/march.csv}
    response: *named
  b2_update_file_legal_hold:
    request: &held {<<: *named, legalHold: "on"}
    response: *held
  b2_update_file_retention:
    request: &retained {<<: *named, fileRetention: {mode: governance, retainUntilTimestamp: 2082758400000}}
    response: *retained

  b2_get_download_authorization:
    request: {bucketId: *bucketId, fileNamePrefix: tides/, validDurationInSeconds: 3600}
    response: {bucketId: *bucketId, fileNamePrefix: tides/, authorizationToken: example-download-token}
  b2_download_file_by_id:
    request: {fileId: *fileId}
    response: &download {<<: *named, contentType: text/csv, contentLength: 2048, contentSha1: *sha1, uploadTimestamp: *time}
  b2_download_file_by_name:
    request: {bucketName: harbour-logs, fileName: tides/march.csv}
    response: *download

  b2_start_large_file:
    request: {bucketId: *bucketId, fileName: sonar/survey.bin, contentType: application/octet-stream}
    response: &started
      <<: *file
      action: start
      contentLength: 0
      contentMd5: null
      contentSha1: none
      contentType: application/octet-stream
      fileId: &largeId 4_z5d0f83c6e1a7429b60c40e17_f23d7f5a1ce60829b_d20260301_m060000_c001_v0001000_t0004
      fileInfo: {}
      fileName: sonar/survey.bin
    leads_to:
      b2_get_upload_part_url: {fileId: /fileId}
      b2_copy_part: {largeFileId: /fileId}
      b2_list_parts: {fileId: /fileId}
      b2_finish_large_file: {fileId: /fileId}
      b2_cancel_large_file: {fileId: /fileId}
  b2_get_upload_part_url:
    request: {fileId: *largeId}
    response:
      fileId: *largeId
      uploadUrl: https://upload.example.com/b2api/v4/b2_upload_part/4_z5d0f83c6e1a7429b60c40e17_f23d7f5a1ce60829b_d20260301_m060000_c001_v0001000_t0004/0001
      authorizationToken: example-part-token
    leads_to:
      b2_upload_part: {}
  b2_upload_part:
    request: {partNumber: 1, contentLength: 5000000, contentSha1: &partSha1 c47e02b8a5d1963f70e4b2d9815ac6f3e90d7b24}
    response: &part
      fileId: *largeId
      partNumber: 1
      contentLength: 5000000
      contentMd5: 90d5b7e2c4a6183f5e0b9d7c2a4f6e81
      contentSha1: *partSha1
      serverSideEncryption: *encryption
      uploadTimestamp: 1772344860000
    leads_to:
      b2_finish_large_file: {fileId: /fileId}
  b2_copy_part:
    request: {sourceFileId: *fileId, largeFileId: *largeId, partNumber: 2}
    response: &lastPart {<<: *part, partNumber: 2, contentLength: 2048, contentMd5: *md5, contentSha1: *sha1}
    leads_to:
      b2_finish_large_file: {fileId: /fileId}
  b2_list_parts:
    request: {fileId: *largeId}
    response: {parts: [*part, *lastPart], nextPartNumber: null}
  b2_list_unfinished_large_files:
    request: {bucketId: *bucketId, namePrefix: sonar/}
    response: {files: [*started], nextFileId: null}
    leads_to:
      b2_list_parts: {fileId: /files/0/fileId}
      b2_cancel_large_file: {fileId: /files/0/fileId}
  b2_finish_large_file:
    request: {fileId: *largeId, partSha1Array: [*partSha1, *sha1]}
    response: {<<: *started, action: upload, contentLength: 5002048}
    leads_to: *withFile
  b2_cancel_large_file:
    request: {fileId: *largeId}
    response: {accountId: *account, bucketId: *bucketId, fileId: *largeId, fileName: sonar/survey.bin}

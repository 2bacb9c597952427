operation:
  name: b2_finish_large_file
  doc: Joins the parts of a large file into a stored file.
  methods: [POST, GET]
  class: A
  capability: writeFiles
  errors: [bad_bucket_id]
  echo: [fileId]
  repeat:
    doubles: false
    unclear: [bad_request]
    look: b2_get_file_info
    for: The file with the action `upload`.
  request:
    fields:
      fileId: {type: FileId, doc: An unfinished large file.}
      partSha1Array: {type: List<Sha1>, doc: "The SHA-1 of each part, from part 1 on.", checks: [{rule: finish-large-file.part-count, items: [MINIMUM_PARTS, PART_NUMBER]}]}
  response: {is: FinishedFile, as: file}

rules:
  finish-large-file.joined:
    must: The file is its parts in order of number, and is stored and listed with their total size and its own type and info.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  finish-large-file.no-digest:
    must: The response has `none` as `contentSha1`, and no MD5.
    evidence: {documented: page, observed: [traffic-2022, traffic-2026]}
  finish-large-file.keeps-start:
    must: The finished file keeps the id and the `uploadTimestamp` of its start.
    evidence: {observed: [traffic-2022, traffic-2026]}
  finish-large-file.part-count:
    must: A large file has at least {MINIMUM_PARTS} parts, and at most {PART_NUMBER}.
    evidence: {tested: python-sdk, observed: "rclone/rclone#7412", documented: large-files}
    refusal: [400 bad_request, 400 *]
  finish-large-file.small-part:
    must: Every part but the last has at least `absoluteMinimumPartSize` bytes. Exactly that many will do.
    evidence: {documented: large-files, observed: synapticloop, tested: go-sdk}
    refusal: [400 bad_request, 400 *]
  finish-large-file.missing-part:
    must: A finish that lists a part which was never stored is refused.
    evidence: {documented: large-files, sdk: python-sdk}
    refusal: [400 missing_part, 400 bad_request, 400 part_sha1_mismatch, 400 bad_bucket_id]
  finish-large-file.digest-mismatch:
    must: A finish with a digest that is not the stored part's is refused.
    evidence: {documented: page, sdk: python-sdk}
    refusal: [400 part_sha1_mismatch, 400 bad_request, 400 missing_part, 400 bad_bucket_id]
  finish-large-file.extra-part:
    should: A finish that lists fewer parts than are stored is refused.
    evidence: {inferred: The TypeScript SDK's simulator refuses it.}
    refusal: [400 bad_request, 400 *, success]
  finish-large-file.stays-open:
    must: After a refused finish the file is still unfinished, and can be cancelled.
    evidence: {observed: synapticloop}
  finish-large-file.keeps-parts:
    should: After a refused finish the file keeps its parts, so that a right finish succeeds.
    evidence: {inferred: The file is still unfinished.}
  finish-large-file.twice:
    must: A file that has been finished cannot be finished again.
    evidence: {documented: page}
    refusal: [400 bad_request, 400 *]
  finish-large-file.cancelled:
    must: A file that has been cancelled cannot be finished.
    evidence: {documented: page}
    refusal: [400 bad_request, 4xx *]

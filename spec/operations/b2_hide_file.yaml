operation:
  name: b2_hide_file
  doc: Puts a hide marker over a name, so that it is neither listed nor downloaded by name. Its versions stay.
  methods: [POST, GET]
  class: A
  capability: writeFiles
  echo: [fileName]
  repeat: {doubles: false, done: [already_hidden]}
  request:
    fields:
      bucketId: {type: BucketId, doc: The bucket.}
      fileName: {type: FileName, doc: The name to hide.}
  response: {is: HideMarker, as: file}

rules:
  hide-file.marker:
    must: The marker becomes the name's newest version, with an id of its own. The older versions stay.
    evidence: {documented: file-versions, observed: [traffic-2016, traffic-2022, traffic-2026]}
  hide-file.upload-again:
    must: A later upload brings a hidden name back, and the marker stays among its versions.
    evidence: {documented: file-versions}
  hide-file.locked:
    must: A name can be hidden while its version is under retention.
    versions: [2, 3, 4]
    evidence: {tested: python-sdk}
  hide-file.no-such-file:
    should: A name that has no versions cannot be hidden.
    evidence: {documented: page, sdk: python-sdk}
    refusal: [400 no_such_file]
  hide-file.missing-name-code:
    must: A server that will not hide a missing name answers with this call's own code, and not with that of a download or a delete.
    evidence: {documented: page, sdk: python-sdk}
    refusal: [400 no_such_file, success]
  hide-file.already-hidden:
    should: A hidden name cannot be hidden again.
    evidence: {observed: "rclone/rclone#2159@2018", documented: page, sdk: python-sdk}
    refusal: [400 already_hidden]

differences:
  - documented: A hide marker's digests are null.
    actual: They are the SHA-1 and MD5 of empty content.
    rule: file.hide

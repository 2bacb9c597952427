# As a user stored it. Every later release has to give the same verdict on it, so it is never edited.
format: 1
defaults: {versions: [2, 4]}
setups:
  note:
    about: A small text file.
    with: {name: note.txt}
    steps:
      - b2_upload_file: {fileName: $name, fileInfo: {author: "Zoë"}}
        body: hello
cases:
  - id: stored.pages
    title: Pages of any size give every name
    rule: list-file-names.paging
    setup:
      - {note: "f${pad(n, 2)}", for: {n: $range(3)}, as: notes}
    steps:
      - b2_list_file_names: {bucketId: $bucketId}
        pages: [1, 2]
        expect:
          files.*.fileName: [f00, f01, f02]
          files.0: {fileId: "$notes[0].fileId", contentLength: {$gt: 4}, fileInfo: {author: $any}}

  - id: stored.range
    title: A range gives its bytes
    rule: download.content-range
    steps:
      - note: a.txt
      - b2_download_file_by_name: {fileName: a.txt}
        headers: {Range: bytes=1-2}
        status: 206
        expectHeaders: {Content-Range: bytes 1-2/5}
        expectBody: el

  - id: stored.bad-name
    title: A control character is refused
    each: {line-feed: "a\nb"}
    steps:
      - b2_start_large_file: {bucketId: $bucketId, fileName: $it, contentType: text/plain}
        refused: file-name.control-characters

  - id: stored.wrong
    title: It expects a file that nobody uploaded
    rule: list-file-names.complete
    steps:
      - b2_list_file_names: {bucketId: $bucketId}
        expect: {files: {$length: 1}}

"""One step of a b2sdk scenario: `steps.py STEP [ARGUMENT]...`.

The log-in is kept in the home folder, so a later step meets a token that has since expired.
"""

import os
import sys
from collections.abc import Callable
from pathlib import Path

from b2sdk.v2 import B2Api, Bucket, SqliteAccountInfo
from b2sdk.version import VERSION

BUCKET = os.environ.get("B2_TEST_BUCKET", "bucket")


def api() -> B2Api:
    # One worker sends parts in order, so it is known which of them meets a fault.
    return B2Api(SqliteAccountInfo(), max_upload_workers=1)


def bucket() -> Bucket:
    return api().get_bucket_by_name(BUCKET)


def version() -> None:
    print(VERSION)


def log_in() -> B2Api:
    account = api()
    account.authorize_account(
        realm=os.environ["B2_ENVIRONMENT"],
        application_key_id=os.environ["B2_APPLICATION_KEY_ID"],
        application_key=os.environ["B2_APPLICATION_KEY"],
    )
    return account


def set_up() -> None:
    log_in().create_bucket(BUCKET, "allPrivate")


def upload(name: str) -> None:
    bucket().upload_local_file(name, name)


def download(name: str, path: str) -> None:
    bucket().download_file_by_name(name).save_to(path)


def delete(name: str) -> None:
    bucket().get_file_info_by_name(name).delete()


def versions() -> None:
    for file, _folder in bucket().ls(latest_only=False):
        print(file.file_name)


def replace_all(folder: str) -> None:
    target = log_in().get_bucket_by_name(BUCKET)
    for file, _folder in list(target.ls(recursive=True)):
        file.delete()
    for path in sorted(Path(folder).rglob("*.txt")):
        target.upload_local_file(str(path), str(path.relative_to(folder)))


def download_all(folder: str) -> None:
    source = log_in().get_bucket_by_name(BUCKET)
    for number, (file, _folder) in enumerate(source.ls(recursive=True)):
        if file.action == "upload":
            source.get_file_info_by_name(file.file_name)
            source.download_file_by_name(file.file_name).save_to(Path(folder, str(number)))


STEPS: dict[str, Callable[..., None]] = {
    "version": version,
    "set-up": set_up,
    "upload": upload,
    "download": download,
    "delete": delete,
    "versions": versions,
    "replace-all": replace_all,
    "download-all": download_all,
}

if __name__ == "__main__":
    STEPS[sys.argv[1]](*sys.argv[2:])

"""What the scenarios ask of Apache Libcloud. It takes its proxy from the environment."""

import os
import sys
from pathlib import Path

import libcloud
from libcloud.storage.drivers.backblaze_b2 import BackblazeB2StorageDriver


def round_trip(source: Path, copy: Path) -> None:
    key_id, key = os.environ["B2_APPLICATION_KEY_ID"], os.environ["B2_APPLICATION_KEY"]
    driver = BackblazeB2StorageDriver(key_id, key)
    container = driver.create_container("bucket")
    for path in source.iterdir():
        container.upload_object(str(path), path.name)
    copy.mkdir()
    for file in container.list_objects():
        print(file.name, file.size)
        file.download(str(copy / file.name))
        file.delete()
    container.delete()


if __name__ == "__main__":
    if sys.argv[1] == "version":
        print(libcloud.__version__)
    else:
        round_trip(Path(sys.argv[2]), Path(sys.argv[3]))

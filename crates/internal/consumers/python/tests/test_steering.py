import base64
import json
import subprocess
import urllib.request
from urllib.error import HTTPError

import pytest

KEY = {"Authorization": "Basic " + base64.b64encode(b"test-key-id:test-key").decode()}


@pytest.fixture
def b2():
    def call(path, body=None, headers=KEY):
        request = urllib.request.Request(url + path, body and json.dumps(body).encode(), headers)
        return json.load(urllib.request.urlopen(request))

    command = ["b2-emulator", "--listen", "127.0.0.1:0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as emulator:
        url = emulator.stdout.readline().split()[-1]
        yield call
        emulator.terminate()


def test_a_busy_server_and_then_an_old_token(b2):
    token = {"Authorization": b2("/b2api/v4/b2_authorize_account")["authorizationToken"]}
    b2("/_emulator/faults", {"operation": "b2_list_buckets", "kind": "error", "status": 503})
    b2("/_emulator/clock", {"advanceMillis": 90_000_000})
    for status in "503", "401":
        with pytest.raises(HTTPError, match=status):
            b2("/b2api/v4/b2_list_buckets", headers=token)
    calls = b2("/_emulator/journal")["log"]["entries"]
    assert [call["response"]["status"] for call in calls] == [200, 503, 401]

"""No process or file outlasts the command. Children share its standard error, which ends with them."""

import json
import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

import pytest

from checker.children import Child, ChildLost
from checker.cli import saving
from tests.web.serving import DESIGN, long_check, serving, slow_design

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals")
# Far less than the work that is left, so that a child which went on would be noticed.
PATIENCE = 20


def heed_ctrl_c():
    """A run of the tests in the background ignores it, and so would its children."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def crashing():
    return lambda order, progress: os.kill(os.getpid(), signal.SIGKILL) if order == "crash" else order * 2


def test_a_child_answers_until_it_crashes():
    crashing.__module__ = "tests.cli.test_stopping"
    with closing(Child(crashing)) as child:
        assert child.ask(21) == 42
        with pytest.raises(ChildLost):
            child.ask("crash")


@pytest.mark.slow
def test_a_busy_worker_ends_with_a_server_that_is_killed():
    with serving("--port", "0") as (process, client), long_check(client):
        assert client.post("/api/check", json=DESIGN).is_success
        process.kill()
        assert process.communicate(timeout=PATIENCE)[1] == ""


def test_ctrl_c_during_an_upload_prints_no_traceback():
    with (
        serving("--port", "0") as (process, client),
        socket.create_connection(("127.0.0.1", client.base_url.port)) as upload,
    ):
        upload.sendall(b"POST /api/check HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 9999\r\n\r\n{")
        assert client.get("/").is_success
        os.killpg(process.pid, signal.SIGINT)
        assert process.communicate(timeout=PATIENCE)[1] == "Stopped.\n"


@pytest.mark.slow
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL], ids=lambda stop: stop.name)
def test_a_batch_that_is_stopped_leaves_nothing(tmp_path, stop):
    for name in ("a.json", "b.json"):
        (tmp_path / name).write_text(json.dumps(slow_design()))
    command = [sys.executable, "-m", "checker", "check", ".", "-o", "all.txt", "--lang", "en"]
    with subprocess.Popen(
        command,
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=heed_ctrl_c,
    ) as process:
        assert process.stderr.readline().startswith("Working…")
        os.killpg(process.pid, stop)
        assert "Traceback" not in process.communicate(timeout=PATIENCE)[1]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.json", "b.json"]


def test_a_report_that_comes_in_pieces_has_no_file_until_it_is_whole(tmp_path):
    def pieces():
        for piece in (b"one", b"two"):
            assert list(tmp_path.iterdir()) == []
            yield piece

    saving.save(tmp_path / "r.json", pieces())
    assert (tmp_path / "r.json").read_bytes() == b"onetwo"


def test_a_signal_waits_for_the_file_to_be_in_place(tmp_path, monkeypatch):
    seen = []
    before = signal.signal(signal.SIGTERM, lambda *_: seen.extend(path.name for path in tmp_path.iterdir()))
    monkeypatch.setattr(Path, "chmod", lambda *_: signal.raise_signal(signal.SIGTERM))
    (tmp_path / "r.txt").write_bytes(b"old")
    try:
        saving.save(tmp_path / "r.txt", b"whole")
    finally:
        signal.signal(signal.SIGTERM, before)
    assert seen == ["r.txt"]


def writing():
    return lambda order, progress: tempfile.mkstemp()[1]


@pytest.mark.parametrize("parent_is_lost", [False, True])
def test_a_childs_files_go_with_it(parent_is_lost):
    writing.__module__ = "tests.cli.test_stopping"
    with closing(Child(writing, writes_files=True)) as child:
        file = Path(child.ask(None))
        assert file.exists()
        if parent_is_lost:
            child.process.stdin.close()
            child.process.wait(PATIENCE)
            assert not file.parent.exists()
    assert not file.parent.exists()


def test_where_a_file_cannot_be_linked_it_is_copied(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(os, "link", lambda *_, **__: Path("absent").stat())
    saving.save(tmp_path / "r.json", iter([b"one", b"two"]))
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"onetwo"]


def test_ctrl_c_ends_native_work():
    program = (
        "import hashlib; from checker.cli.interrupts import stop_even_in_native_code as stop; stop();"
        "print(flush=True); hashlib.pbkdf2_hmac('sha512', b'', b'', 2**31 - 1)"
    )
    with subprocess.Popen(
        [sys.executable, "-c", program], stdout=subprocess.PIPE, preexec_fn=heed_ctrl_c
    ) as process:
        try:
            process.stdout.readline()
            time.sleep(0.2)
            process.send_signal(signal.SIGINT)
            assert process.wait(PATIENCE) in (130, -signal.SIGINT)
        finally:
            process.kill()

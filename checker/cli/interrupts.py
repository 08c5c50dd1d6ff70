"""Ctrl+C during native work, which Python would not notice until that work had ended."""

import os
import signal
import socket
import threading
import time

from checker.cli.exit_status import INTERRUPTED

# Time for the program to stop in its usual way, which tidies up.
_PATIENCE_SECONDS = 1.0


def stop_even_in_native_code() -> None:
    """From now on Ctrl+C ends the process within a second. Only for a process that the command owns."""
    listener, writer = socket.socketpair()
    writer.setblocking(False)
    signal.set_wakeup_fd(writer.fileno())
    threading.Thread(target=_watch, args=(listener, writer), daemon=True).start()


def _watch(listener: socket.socket, writer: socket.socket) -> None:
    with listener, writer:
        while signal.SIGINT not in listener.recv(16):
            pass
        time.sleep(_PATIENCE_SECONDS)
        os._exit(INTERRUPTED)

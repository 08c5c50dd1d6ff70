"""lajecheck.exe: the command."""

import sys

from checker.cli import main

if len(sys.argv) == 1:
    # A double click gives no arguments, and its window would close on the help before it could be read.
    import ctypes

    attached = (ctypes.c_ulong * 3)()
    # The launcher and Python are then all that use the console.
    if ctypes.windll.kernel32.GetConsoleProcessList(attached, len(attached)) == 2:
        sys.argv.append("serve")
main()

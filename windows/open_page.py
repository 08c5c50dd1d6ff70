"""Abrir LajeCheck.exe: opens the page, with the file that was dropped on it."""

import os
import sys

from checker.cli import console, main
from checker.cli.user_language import system_language
from checker.model.words import Message

lang = system_language()
dropped = [argument for argument in sys.argv[1:] if os.path.exists(argument)]  # noqa: PTH110 (Path.exists can raise)
if len(dropped) > 1:
    console.say(Message("web.one_file", file=dropped[0]).text(lang))
sys.argv[1:] = ["serve", *(argument for argument in sys.argv[1:] if argument not in dropped[1:])]
console.say(Message("web.keep_open").text(lang))
try:
    main()
except SystemExit as ending:
    # The window closes with the program, and would take an error with it.
    if ending.code and console.is_terminal(sys.stdin):
        console.say(Message("web.press_enter").text(lang))
        sys.stdin.readline()
    raise

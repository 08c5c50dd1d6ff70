"""Help and usage errors in the user's language.

A `help=` text that is a message's key, such as "cli.strict", is translated when it is shown.
"""

import re
from typing import Any

import typer

from checker.cli import console
from checker.model.terms import Lang
from checker.model.words import Message

HELP_OPTIONS = ("--help", "-h")
_KEY = re.compile(r"[a-z_]+\.[a-z_0-9]+")
# What typer says, and the message that says it here.
_ERRORS = {
    r"No such option:? '?(?P<name>[^\s']+).*(?:options: |mean )'?(?P<nearest>[-\w]+).*": "no_option_but",
    r"No such option:? '?(?P<name>[^\s']+).*": "no_option",
    r"No such command '(?P<name>.*?)'\. Did you mean '(?P<nearest>.*?)'.*": "no_command_but",
    r"No such command '(?P<name>.*?)'.*": "no_command",
    r"Missing command.*": "missing_command",
    r"Missing \w+ '(?P<name>.*?)'.*": "missing_argument",
    r"Option '(?P<name>.*?)' requires .*": "needs_value",
    r"Option '(?P<name>.*?)' does not take a value.*": "takes_no_value",
    r"Got unexpected extra argument\S* \((?P<name>.*)\)": "extra_argument",
    r"Invalid value for '(?P<name>.*?)'.*?: (?P<value>.*) is not one of (?P<choices>.*)\.": "not_one_of",
    r"Invalid value for '(?P<name>.*?)'.*?: (?P<detail>.*)": "bad_value",
}
_HEADINGS = {
    r"^Usage:": "heading_usage",
    r"^Arguments:$": "heading_arguments",
    r"^Options:$": "heading_options",
    r"^Commands:$": "heading_commands",
    r"(?<=\[)OPTIONS(?=\])": "word_options",
    r"\bCOMMAND \[ARGS\]": "word_command",
    r"(?<=\[)required(?=\])": "word_required",
    r"(?<=\[)default(?=:)": "word_default",
    r"Show this message and exit\.": "help",
}


def is_usage_error(error: Exception) -> bool:
    """Whether typer raised the error about the arguments."""
    # Whether typer brings its own click or not, this is its UsageError.
    return isinstance(error, typer.BadParameter.__mro__[1])


def explain(error: Any, lang: Lang) -> str:
    """A usage error in the language, with the command that gives help."""
    said = error.format_message()
    if options := getattr(error, "possibilities", None):
        # typer lists them in alphabetical order; the nearest comes first here.
        said = f"No such option: {error.option_name} (Possible options: {options[0]})"
    for pattern, name in _ERRORS.items():
        if found := re.fullmatch(pattern, said, re.DOTALL):
            said = Message(f"cli.{name}", **found.groupdict()).text(lang)
            break
    command = error.ctx.command_path if error.ctx else "lajecheck"
    return f"{said}\n{Message('cli.see_help', command=command).text(lang)}"


def translate_help(command: Any, lang: Lang, asked: bool) -> None:
    """Makes the command and those under it show their help in the language."""
    if asked:
        for holder in (command, *command.params):
            for attribute in ("help", "epilog"):
                if _KEY.fullmatch(key := getattr(holder, attribute, None) or ""):
                    setattr(holder, attribute, Message(key).text(lang))
        _translate_frame(command, lang)
    for inner in getattr(command, "commands", {}).values():
        translate_help(inner, lang, asked)
    # A group with no command is a usage error, not a page of untranslated help.
    command.no_args_is_help = False


def _translate_frame(command: Any, lang: Lang) -> None:
    english = command.get_help

    def get_help(context: object) -> str:
        # Some versions of typer add braces and Python's types to an argument's name.
        text = re.sub(r"\{([A-Z]\w*)(?:\.\.\.)?\}", r"\1", english(context))
        text = re.sub(r"(?<=[A-Z.\]]) <[a-z\[\], ]+>(?=  )", lambda found: " " * len(found[0]), text)
        for pattern, name in _HEADINGS.items():
            text = re.sub(pattern, Message(f"cli.{name}").text(lang), text, flags=re.MULTILINE)
        console.write(text)
        raise typer.Exit

    command.get_help = get_help

"""Finds and reads packs, and follows what they extend."""

import re
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from checker.language import limits
from checker.language.parsing import cache
from checker.language.parsing.declarations import Declaration, declarations_of
from checker.language.syntax import RuleFile, Statement, SyntaxNode, say, suggestion, unescaped
from checker.model.errors import InputError, Position, Problem

SUFFIX = ".rules"
# The file in a library that every whole edition lies on. No design or pack can name it.
DEFAULTS_FILE = "defaults.rules"
# File systems round their times, so a file changed this recently may change again and not show it.
_SETTLED_NANOSECONDS = 3 * 10**9
_HEADER = re.compile(
    r'^[ \t]*pack\s+\S+\s+"(?P<title>(?:[^"\\\n]|\\.)*)"'
    r"(?:[ \t]+extends\s+(?P<extends>[\w.-]+))?(?:[ \t]+with\s+(?P<companion>[\w.-]+))?",
    re.MULTILINE,
)


class PackText(NamedTuple):
    """A pack held in memory. It can extend the library's packs, and never a path."""

    name: str
    text: str


# A str is always an id in the library, so a name that came from a design never reads another file.
PackReference = str | Path | PackText


class PackHeader(NamedTuple):
    """What a pack's `pack` line says."""

    id: str
    title: str
    extends: str | None
    # Its own `with`, or the one that it inherits.
    companion: str | None


class Pack(NamedTuple):
    """One pack as it is written, without those that it extends."""

    header: Declaration
    declarations: list[Declaration]
    files: list[RuleFile]
    digest: str
    tokens: int
    # None for a pack held in memory.
    path: Path | None
    # Whether it comes with the program, as opposed to being a user's.
    in_library: bool

    @property
    def id(self) -> str:
        """The id on its `pack` line."""
        return self.header.head.text

    @property
    def title(self) -> str:
        """The title on its `pack` line."""
        return self.header.head.args[0].text

    def link(self, kind: str) -> SyntaxNode | None:
        """The "extends" or the "companion" on its `pack` line, if it has one."""
        return self.header.head.child(kind)


# The name, size and times of change of each of a pack's files.
_Stamp = list[tuple[str, int, int, int]]
_library_packs_read: dict[Path, tuple[Pack, _Stamp | None]] = {}


def _refusal(name: object, key: str, /, **arguments: object) -> InputError:
    return InputError([Problem(say(key, **arguments), Position(str(name)))])


def _decoded(data: bytes) -> str:
    """UTF-8, or what Notepad writes when it is told "Unicode" or "ANSI"."""
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return data.decode("utf-16", "replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def _read_files(path: Path) -> Iterator[RuleFile]:
    try:
        paths = _files_in(path) if path.is_dir() else [path]
        if not paths or not all(file.is_file() for file in paths):
            raise _refusal(path, "no_such_file")
        if len(paths) > limits.PACK_FILES or sum(file.stat().st_size for file in paths) > limits.PACK_BYTES:
            raise _too_large(path)
        for file in paths:
            yield RuleFile(str(file), _decoded(file.read_bytes()))
    except (OSError, ValueError) as error:
        raise _refusal(path, "unreadable", cause=getattr(error, "strerror", error)) from error


def _files_in(folder: Path) -> list[Path]:
    """In the same order on every system, and without the hidden copies that editors and macOS leave."""
    names = sorted(file.name for file in folder.iterdir())
    return [folder / name for name in names if name.endswith(SUFFIX) and not name.startswith(".")]


def _stamp_of(path: Path) -> _Stamp | None:
    """What shows that a pack is as it was, without reading it. None where that cannot be trusted."""
    try:
        states = [(file.name, file.stat()) for file in (_files_in(path) if path.is_dir() else [path])]
    except OSError:
        return None
    settled = time.time_ns() - _SETTLED_NANOSECONDS
    if any(max(state.st_mtime_ns, state.st_ctime_ns) > settled for _, state in states):
        return None
    return [(name, state.st_size, state.st_mtime_ns, state.st_ctime_ns) for name, state in states]


def _too_large(name: object) -> InputError:
    sizes = {"size": limits.PACK_BYTES // 1000, "files": limits.PACK_FILES, "tokens": limits.TOKENS}
    return _refusal(name, "too_large", lines=limits.PACK_LINES, **sizes)


def _parsed(name: str, files: Sequence[RuleFile], allowance: int) -> cache.ParsedPack:
    from checker.language.parsing.parser import parse
    from checker.language.parsing.statements import count_tokens

    tokens = sum(count_tokens(file.text) for file in files)
    if tokens > allowance or sum(file.text.count("\n") for file in files) > limits.PACK_LINES:
        raise _too_large(name)
    statements: list[list[Statement]] = []
    problems: list[Problem] = []
    for file in files:
        try:
            statements.append(parse(file))
        except InputError as error:
            problems += error.problems
        if len(problems) >= limits.PROBLEMS:
            break
    if problems:
        raise InputError(problems)
    return cache.ParsedPack(tokens, statements)


def _read(origin: Path | PackText, library: Path, allowance: int) -> Pack:
    """A pack. One of the library is read again only if its files may have changed."""
    if isinstance(origin, PackText) or origin.parent != library:
        return _read_anew(origin, library, allowance, None)
    known, known_stamp = _library_packs_read.get(origin, (None, None))
    stamp = _stamp_of(origin)
    if known and stamp and stamp == known_stamp:
        return known
    pack = _read_anew(origin, library, allowance, known)
    _library_packs_read[origin] = pack, stamp
    return pack


def _read_anew(origin: Path | PackText, library: Path, allowance: int, known: Pack | None) -> Pack:
    if isinstance(origin, PackText):
        if len(origin.text) > limits.PACK_BYTES:
            raise _too_large(origin.name)
        name = origin.name
        path = None
        files = [RuleFile(origin.name, origin.text)]
    else:
        name = str(origin)
        path = origin
        files = list(_read_files(origin))
    digest = cache.digest(files)
    if known and known.digest == digest:
        return known
    parsed = cache.fetch(digest) if path else None
    if parsed is None:
        parsed = _parsed(name, files, allowance)
        if path:
            cache.keep(digest, parsed)
    header, declarations = declarations_of(name, files, parsed.statements)
    in_library = path is not None and path.resolve().parent == library.resolve()
    return Pack(header, declarations, files, digest, parsed.tokens, path, in_library)


def _library_paths(library: Path) -> dict[str, Path]:
    entries = sorted(library.iterdir()) if library.is_dir() else []
    packs = [path for path in entries if path.suffix == SUFFIX or path.is_dir()]
    return {path.name.removesuffix(SUFFIX): path for path in packs if path.name != DEFAULTS_FILE}


def defaults_of(library: Path) -> Pack | None:
    """The library's file of defaults, if it has one."""
    path = library / DEFAULTS_FILE
    return _read(path, library, limits.TOKENS) if path.is_file() else None


def _located(pack_id: str, library: Path, asker: Pack | None = None, link: SyntaxNode | None = None) -> Path:
    """The library's pack of that id or, for `extends` in a file, the pack that lies beside it."""
    known = _library_paths(library)
    if pack_id in known:
        return known[pack_id]
    if asker and asker.path and link and link.kind == "extends":
        for sibling in (asker.path.parent / f"{pack_id}{SUFFIX}", asker.path.parent / pack_id):
            try:
                if sibling.exists():
                    return sibling
            except OSError:
                break
    message = say("unknown_pack", name=pack_id, hint=suggestion(pack_id, known), known=list(known))
    position = asker.header.file.position(link.at) if asker and link else Position()
    raise InputError([Problem(message, position)])


def chain_of(reference: PackReference, library: Path) -> list[Pack]:
    """The pack, after all those that it extends."""
    origin = _located(reference, library) if isinstance(reference, str) else reference
    chain = [_read(origin, library, limits.TOKENS)]
    while link := chain[0].link("extends"):
        child = chain[0]
        path = _located(link.text, library, child, link)
        if any(pack.path == path for pack in chain):
            raise InputError([child.header.file.problem(link.at, "extends_itself", name=link.text)])
        if len(chain) > limits.EXTENDS_DEPTH:
            raise InputError([child.header.file.problem(link.at, "extends_deep", limit=limits.EXTENDS_DEPTH)])
        chain.insert(0, _read(path, library, limits.TOKENS - sum(pack.tokens for pack in chain)))
    if sum(pack.tokens for pack in chain) > limits.TOKENS:
        raise _too_large(chain[-1].header.file.name)
    return chain


def companion_chain(chain: Sequence[Pack], library: Path) -> list[Pack]:
    """The chain of the companion that the last `with` names, if there is one."""
    for pack in reversed(chain):
        if link := pack.link("companion"):
            return chain_of(_located(link.text, library, pack, link), library)
    return []


def _header_of(name: str, path: Path) -> PackHeader | None:
    if not path.is_file() and not _files_in(path):
        return None
    for file in _read_files(path):
        if found := _HEADER.search(file.text):
            return PackHeader(name, unescaped(found["title"]), found["extends"], found["companion"])
    return None


def library_packs(library: Path) -> list[PackHeader]:
    """Each pack's `pack` line, found without parsing the pack."""
    headers: dict[str, PackHeader] = {}
    for name, path in _library_paths(library).items():
        if header := _header_of(name, path):
            headers[name] = header
    for _ in range(limits.EXTENDS_DEPTH):
        for name, header in headers.items():
            if header.companion is None and header.extends in headers:
                headers[name] = header._replace(companion=headers[header.extends].companion)
    return list(headers.values())

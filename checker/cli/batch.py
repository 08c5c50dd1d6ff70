"""Checking several files: one bad file does not stop the rest."""

# os.path answers False for a name that the system rejects, where pathlib may raise.
# ruff: noqa: PTH100, PTH113, PTH202

import os
from collections import Counter
from collections.abc import Generator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from checker.cli import console, exit_status, flags, saving
from checker.cli.check_job import CheckJob
from checker.cli.exit_status import BAD_INPUT, STATUS
from checker.cli.patterns import REPORT_MARK, designs_named
from checker.cli.progress import Progress
from checker.model.errors import InputError, refusal
from checker.model.result import Result
from checker.model.words import Message
from checker.output import FORMATS, MANY_FORMATS
from checker.reading import EXTENSIONS
from checker.reading.importing.formats import SUBMISSIONS

# Reports in these formats are joined by writing one after the other.
_STREAMS = ("text", "json", "md")
# With less than this to read, starting processes costs more than it saves.
_FILES_FOR_PROCESSES = 40
_BYTES_FOR_PROCESSES = 200_000
_MOST_PROCESSES = 8


@dataclass(frozen=True)
class FileOutcome:
    """What checking one file gave: its exit status, its messages and its report."""

    status: int
    messages: Sequence[str]
    report: str | bytes | Result | None = None


def check_many(job: CheckJob, names: Sequence[str], output: Path | None, into_folder: bool) -> int:
    """Checks the files that the names stand for, writes their reports and returns the worst exit status."""
    if not into_folder and job.format not in MANY_FORMATS:
        raise refusal("cli.needs_folder", format=job.format)
    files, refused = _designs(names, job)
    statuses = [(name, BAD_INPUT) for name in refused]
    inputs = [*files, *job.inputs]
    targets = {}
    if output and into_folder:
        targets = _targets(files, output, FORMATS[job.format])
        for target in targets.values():
            saving.protect(target, inputs)
    elif output:
        saving.protect(output, inputs)
    render = into_folder or job.format in _STREAMS
    texts: list[str] = []
    results: list[Result] = []
    progress = Progress("cli.files_done", job.lang)
    with closing(_outcomes(job, files, render=render, alone=into_folder)) as outcomes:
        for done, (file, outcome) in enumerate(zip(files, outcomes, strict=True), 1):
            report = outcome.report
            if report is None and job.format == "junit":
                refused[file] = "\n".join(outcome.messages)
                if into_folder:
                    report = job.junit_report([], {file: refused[file]})
            if into_folder and isinstance(report, str | bytes):
                outcome = _saved(outcome, targets[file], saving.encoded(report, job.format), job)
            elif isinstance(report, Result):
                results.append(report)
            elif isinstance(report, str):
                texts.append(report.removesuffix("\n") + "\n")
                if output is None:
                    gap = _gap(job) if len(texts) > 1 else ""
                    saving.deliver(gap + texts[-1], job.format, None)
            for message in outcome.messages:
                console.say(message)
            statuses.append((file, outcome.status))
            progress(done, len(files))
    if job.format == "junit" and not into_folder:
        saving.deliver(job.junit_report(results, refused), job.format, output)
    elif results:
        saving.deliver(job.joint_report(results), job.format, output)
    elif texts and output:
        saving.deliver(_gap(job).join(texts), job.format, output)
    _summarise(statuses, job)
    return exit_status.worst_status(status for _, status in statuses)


def _gap(job: CheckJob) -> str:
    return "" if job.format == "json" else "\n"


def _designs(names: Sequence[str], job: CheckJob) -> tuple[list[str], dict[str, str]]:
    """The files that the names stand for, each once; and the error of each name that stands for none."""
    files: dict[str, str] = {}
    empty = {}
    for name in names:
        found = designs_named(name)
        if not found:
            empty[name] = refusal("cli.no_designs", name, extensions=EXTENSIONS).text(job.lang)
            console.say(empty[name])
        for file in sorted(found):
            files.setdefault(os.path.abspath(file), file)
    return list(files.values()), empty


def _targets(files: Sequence[str], folder: Path, extension: str) -> dict[str, Path]:
    """A report for each file, named after it; two files never share one, even where case is ignored."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal("cli.cannot_write", folder, detail=error.strerror) from None
    stems = Counter(Path(file).stem.casefold() for file in files)
    targets = {}
    taken = set()
    for file in files:
        path = Path(file)
        name = stem = path.stem if stems[path.stem.casefold()] == 1 else path.name
        copy = 1
        while name.casefold() in taken:
            copy += 1
            name = f"{stem}-{copy}"
        taken.add(name.casefold())
        # A report that could be taken for a design is marked, lest it replace one or be read as one.
        if extension in (*EXTENSIONS, *SUBMISSIONS):
            name += REPORT_MARK
        targets[file] = folder / (name + extension)
    return targets


def _outcomes(
    job: CheckJob, files: Sequence[str], *, render: bool, alone: bool
) -> Generator[FileOutcome, None, None]:
    """Each file's outcome, in order. A report that stands `alone` is a file of its own."""
    work = partial(_outcome, job, render=render, alone=alone)
    processes = min(os.cpu_count() or 1, len(files), _MOST_PROCESSES)
    size = sum(os.path.getsize(file) for file in files if os.path.isfile(file))
    # A Result cannot cross to another process, so only finished reports do.
    if not render or processes < 2 or (len(files) < _FILES_FOR_PROCESSES and size < _BYTES_FOR_PROCESSES):
        yield from map(work, files)
        return
    from checker.cli.parallel import in_children

    for file, outcome in zip(files, in_children(work, files, processes), strict=True):
        yield outcome or FileOutcome(BAD_INPUT, [refusal("cli.process_lost", file).text(job.lang)])


def _outcome(job: CheckJob, file: str, *, render: bool, alone: bool) -> FileOutcome:
    try:
        result = job.result(file)
        report: str | bytes | Result = result
        if render:
            report = job.report(result) if alone else job.joint_report([result])
    except Exception as error:
        text = exit_status.explain(error, job.lang)
        return FileOutcome(BAD_INPUT, [text if text.startswith(file) else f"{file}: {text}"])
    return FileOutcome(STATUS[result.verdict], flags.reading_warnings(result.design, job.lang), report)


def _saved(outcome: FileOutcome, target: Path, data: bytes, job: CheckJob) -> FileOutcome:
    try:
        saving.save(target, data)
    except InputError as error:
        return FileOutcome(BAD_INPUT, [*outcome.messages, error.text(job.lang)])
    return outcome


def _summarise(statuses: Sequence[tuple[str, int]], job: CheckJob) -> None:
    names = {status: str(verdict) for verdict, status in STATUS.items()}
    names[BAD_INPUT] = "refused"
    labels = {status: Message(f"cli.verdict_{name}").text(job.lang) for status, name in names.items()}
    room = max(map(len, labels.values()))
    lines = [f"  {labels[status]:{room}}  {file}" for file, status in statuses if status]
    counts = Counter(status for _, status in statuses)
    tally = {name: counts[status] for status, name in names.items()}
    console.say("\n".join(["", Message("cli.summary", total=len(statuses), **tally).text(job.lang), *lines]))

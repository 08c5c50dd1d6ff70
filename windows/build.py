"""Builds the portable Windows folder, as a zip. Runs on Linux under Python 3.11; see docs/windows.md."""

import argparse
import compileall
import hashlib
import io
import py_compile
import shutil
import subprocess
import sys
import tempfile
import zipfile
from importlib import metadata
from pathlib import Path

HERE = Path(__file__).resolve().parent
# It supplies the small programs that start Python, as it does for pip's own commands.
LAUNCHERS = "distlib==0.4.5"
PROGRAMS = {"lajecheck.exe": "command.py", "Abrir LajeCheck.exe": "open_page.py"}
UNWANTED = [
    # Plug-ins that hold CGAL, which is under the GPL. LajeCheck uses the Open CASCADE kernel alone.
    "ifcopenshell/*cgal*",
    "ifcopenshell/*svgfill*",
    # A second Python, of another version than the one that loads it.
    "ifcopenshell/python311.dll",
    "bin",
    "*.whl",
    "*.dist-info/direct_url.json",
    "numpy/**/tests",
    "scipy/**/tests",
    "shapely/tests",
]
# The texts that a wheel's own files leave out, by their names in Debian's folder of common licences.
SUPPLIED_LICENCES = {"ifcopenshell": ["LGPL-3", "GPL-3", "LGPL-2.1", "Apache-2.0"]}
_LICENCE_NAMES = ("licen", "copying", "notice", "authors", "sbom")
# Windows' own unzipping stops at 260 characters, and the user's folder needs most of them.
_LONGEST_PATH = 150


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("python", type=Path, help="Python 3.11's embeddable zip for 64-bit Windows")
    parser.add_argument("--sha256", required=True, help="that zip's hash, as its publisher gives it")
    parser.add_argument("-o", "--output", type=Path, default=Path("LajeCheck-windows.zip"))
    parser.add_argument("--licences", type=Path, default=Path("/usr/share/common-licenses"))
    arguments = parser.parse_args()
    if sys.version_info[:2] != (3, 11):
        parser.error("run this under Python 3.11, whose bytecode the folder holds")
    if arguments.output.exists():
        parser.error(f"{arguments.output} exists, and is never replaced")
    if not arguments.python.is_file():
        parser.error(f"{arguments.python} is not a file")
    embeddable = arguments.python.read_bytes()
    found = hashlib.sha256(embeddable).hexdigest()
    if found != arguments.sha256.lower():
        parser.error(f"{arguments.python} has the SHA-256 {found}, not {arguments.sha256}")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "LajeCheck")
        unpack_python(embeddable, folder / "python")
        install_packages(folder / "python" / "lib", Path(scratch))
        write_programs(folder, Path(scratch))
        gather_licences(folder, Path(scratch), arguments.licences)
        add_documents(folder)
        write_zip(folder, Path(scratch, "whole.zip"))
        shutil.move(Path(scratch, "whole.zip"), arguments.output)
    print(f"Wrote {arguments.output}: {arguments.output.stat().st_size / 1e6:.0f} MB")


def unpack_python(embeddable: bytes, target: Path) -> None:
    """The interpreter, which looks for modules in its own folder and nowhere else."""
    target.mkdir(parents=True)
    with zipfile.ZipFile(io.BytesIO(embeddable)) as archive:
        for entry in archive.infolist():
            if not entry.is_dir():
                (target / Path(entry.filename).name).write_bytes(archive.read(entry))
    if not (target / "python311.dll").is_file():
        sys.exit("That zip is not the embeddable package of Python 3.11.")
    (target / "python311._pth").write_text("python311.zip\n.\nlib\n", encoding="ascii")


def pip_install(target: Path, *wanted: str | Path) -> None:
    """Windows' wheels of exactly these packages."""
    platform = ["--platform", "win_amd64", "--python-version", "3.11", "--only-binary", ":all:"]
    command = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-compile", *platform]
    subprocess.run([*command, "--target", target, *wanted], check=True)


def install_packages(library: Path, scratch: Path) -> None:
    """LajeCheck and its pinned dependencies, compiled, since the folder may not be writable."""
    wheels = scratch / "wheels"
    subprocess.run(
        [sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "-w", wheels, HERE.parent], check=True
    )
    pip_install(library, "-r", HERE / "requirements.txt", *wheels.iterdir())
    for pattern in UNWANTED:
        for path in list(library.glob(pattern)):
            if path.is_dir():
                shutil.rmtree(path)
            elif path.exists():
                path.unlink()
    # IfcOpenShell needs the C++ runtime, which a new Windows lacks. Shapely brings it, under another name.
    (runtime,) = library.glob("shapely.libs/msvcp140-*.dll")
    shutil.copy(runtime, library.parent / "msvcp140.dll")
    # Unzipping changes the files' times, so the bytecode must not depend on them.
    unchecked = py_compile.PycInvalidationMode.UNCHECKED_HASH
    compileall.compile_dir(library, quiet=2, workers=0, stripdir=library, invalidation_mode=unchecked)


def write_programs(folder: Path, scratch: Path) -> None:
    """Each is distlib's launcher, then the line that names its interpreter, then its script as a zip."""
    pip_install(scratch / "launchers", LAUNCHERS)
    launcher = (scratch / "launchers" / "distlib" / "t64.exe").read_bytes()
    for name, script in PROGRAMS.items():
        code = io.BytesIO()
        with zipfile.ZipFile(code, "w") as archive:
            archive.writestr(zipfile.ZipInfo("__main__.py"), (HERE / script).read_bytes())
        (folder / name).write_bytes(launcher + b"#!<launcher_dir>\\python\\python.exe\r\n" + code.getvalue())


def gather_licences(folder: Path, scratch: Path, common: Path) -> None:
    """A folder of licence files for each package, and a list of all with their versions."""
    target = folder / "licencas"
    (target / "python").mkdir(parents=True)
    shutil.copy(folder / "python" / "LICENSE.txt", target / "python")
    lines = ["python 3.11: PSF-2.0"]
    homes = [str(folder / "python" / "lib"), str(scratch / "launchers")]
    for package in sorted(metadata.distributions(path=homes), key=lambda each: each.name.lower()):
        name = package.name.lower()
        own = [file for file in package.files or () if _is_licence(file)]
        texts = {"-".join(file.parts[1:]): Path(file.locate()) for file in own}
        texts.update((text, common / text) for text in SUPPLIED_LICENCES.get(name, ()))
        if not texts:
            sys.exit(f"{name} has no licence file. Add its text to SUPPLIED_LICENCES.")
        (target / name).mkdir()
        for text, source in texts.items():
            shutil.copy(source, target / name / text.removeprefix("licenses-"))
        lines.append(f"{name} {package.version}: {package.metadata.get('License-Expression') or f'{name}/'}")
    notices = (HERE / "notices.txt").read_text(encoding="utf-8")
    _write_for_notepad(target / "LEIA-ME.txt", notices + "\n".join(lines) + "\n")


def _is_licence(file: metadata.PackagePath) -> bool:
    is_named_so = any(part.lower().startswith(_LICENCE_NAMES) for part in file.parts[1:])
    return is_named_so and file.suffix not in (".py", ".pyc") and Path(file.locate()).is_file()


def add_documents(folder: Path) -> None:
    """The first steps, and the examples."""
    _write_for_notepad(folder / "LEIA-ME.txt", (HERE / "LEIA-ME.txt").read_text(encoding="utf-8"))
    shutil.copytree(folder / "python" / "lib" / "checker" / "examples", folder / "exemplos")


def _write_for_notepad(path: Path, text: str) -> None:
    path.write_text(text, encoding="utf-8-sig", newline="\r\n")


def write_zip(folder: Path, output: Path) -> None:
    """The folder, under its own name."""
    with zipfile.ZipFile(
        output, "w", zipfile.ZIP_DEFLATED, compresslevel=3, strict_timestamps=False
    ) as archive:
        for path in sorted(path for path in folder.rglob("*") if path.is_file()):
            name = path.relative_to(folder.parent).as_posix()
            # Python compiles a module anew if its bytecode is missing.
            if len(name) > _LONGEST_PATH and path.suffix == ".pyc":
                continue
            if len(name) > _LONGEST_PATH:
                sys.exit(f"{name} is too long a path for Windows to unzip.")
            archive.write(path, name)


if __name__ == "__main__":
    main()

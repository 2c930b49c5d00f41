#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Runs clang-tidy on every source of a build, less those that passed before with the same content.

Passes are remembered in $XDG_CACHE_HOME/nsunit/tidy, by a hash of the preprocessed source with its
comments, the compiler's options, and clang-tidy's version and settings. All clones share them.
"""

import argparse
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "nsunit" / "tidy"
Entry = dict[str, str]


def split_unity(entry: Entry) -> list[Entry]:
    """A compilation for each source of a unity file. That shows that each also compiles alone."""
    unity = entry["file"]
    if Path(unity).parent.name != "Unity":
        return [entry]
    return [
        {**entry, "file": source, "command": entry["command"].replace(unity, source)}
        for source in re.findall(r'#include "(.*)"', Path(unity).read_text())
    ]


def fingerprint(entry: Entry) -> str:
    """The hash of all that decides clang-tidy's findings for one compilation."""
    command = shlex.split(entry["command"])
    output = command.index("-o")
    del command[output:output + 2]
    # Directives are kept as written, which is fast and leaves the comments and the macros in.
    source = subprocess.run([*command, "-E", "-fdirectives-only", "-C"], cwd=entry["directory"],
                            capture_output=True, check=False).stdout
    settings = [subprocess.check_output(["clang-tidy", "--version"]).split(b"Host CPU")[0]]
    for folder in Path(entry["file"]).parents:
        if folder.is_relative_to(ROOT) and (folder / ".clang-tidy").exists():
            settings.append((folder / ".clang-tidy").read_bytes())
    content = b"\0".join([source, shlex.join(command).encode(), *settings])
    return hashlib.sha256(content.replace(os.fsencode(ROOT), b"")).hexdigest()


def check(entry: Entry, build: Path) -> str:
    """Gives 'known', 'passed' or 'failed', and prints the findings."""
    stamp = CACHE / fingerprint(entry)
    if stamp.exists():
        return "known"
    result = subprocess.run(["clang-tidy", "--quiet", "-p", str(build), entry["file"]],
                            capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
        return "failed"
    stamp.touch()
    return "passed"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder with compile_commands.json")
    parser.add_argument("paths", type=Path, nargs="*", default=[ROOT], help="check only these")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_intermixed_args()

    compiled = json.loads((options.build / "compile_commands.json").read_text())
    database = [entry for unit in compiled for entry in split_unity(unit)]
    folder = options.build / "tidy"
    folder.mkdir(exist_ok=True)
    (folder / "compile_commands.json").write_text(json.dumps(database))
    entries = {
        entry["file"]: entry
        for entry in database
        if any(Path(entry["file"]).resolve().is_relative_to(p.resolve()) for p in options.paths)
    }
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(options.jobs) as pool:
        results = list(pool.map(lambda entry: check(entry, folder), entries.values()))
    print(f"clang-tidy: {len(results)} files, {results.count('known')} unchanged since they "
          f"passed, {results.count('failed')} with findings")
    return 1 if "failed" in results or not results else 0


if __name__ == "__main__":
    sys.exit(main())

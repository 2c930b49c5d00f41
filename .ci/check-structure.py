#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Checks the include guards, and the folders against the table in doc/architecture.md.

A row of that table gives a folder, its job, and the folders that it builds on. Those must stand
earlier in the table, so includes cannot form a cycle. A file may include its own folder, the
folders that its row names, and all that those may include.
"""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

TABLE = "doc/architecture.md"
PRODUCT = ("model", "helper", "tool", "plugins")
OTHER_SOURCES = ("benchmarks", "examples", "test")
MAX_FILES = 24
ROW = re.compile(r"\| `([a-z0-9/-]+)` \|[^|]*\|([^|]*)\|$")
INCLUDE = re.compile(r'\s*#\s*include\s*["<]([^">]+)[">]')


def list_sources(root: Path, folders: tuple[str, ...]) -> list[Path]:
    """The C++ files in those folders, relative to the root."""
    found = (path for folder in folders for path in (root / folder).rglob("*"))
    return sorted(path.relative_to(root) for path in found if path.suffix in (".cc", ".h"))


def check_guards(root: Path) -> Iterator[str]:
    owners: dict[str, Path] = {}
    for path in list_sources(root, PRODUCT + OTHER_SOURCES):
        if path.suffix != ".h":
            continue
        guard = "NSUNIT_" + re.sub(r"\W", "_", path.as_posix()).upper()
        directives = re.findall(r"^#.*", (root / path).read_text(), re.MULTILINE)
        wanted = [f"#ifndef {guard}", f"#define {guard}", f"#endif // {guard}"]
        if directives[:2] + directives[-1:] != wanted:
            yield f"{path}: the include guard must be {guard}"
        if owners.setdefault(guard, path) != path:
            yield f"{path}: {owners[guard]} has the same include guard; rename one of the two"


def read_table(root: Path, problems: list[str]) -> dict[str, set[str]]:
    """For each folder, all the folders that it may include."""
    allowed: dict[str, set[str]] = {}
    for number, line in enumerate((root / TABLE).read_text().splitlines(), 1):
        row = ROW.match(line)
        if not row:
            continue
        folder = row[1]
        reach = {folder}
        for lower in re.findall(r"`([^`]+)`", row[2]):
            if lower not in allowed:
                problems.append(f"{TABLE}:{number}: {lower} must stand above {folder}")
            reach |= allowed.get(lower, set())
        if not (root / folder).is_dir():
            problems.append(f"{TABLE}:{number}: there is no folder {folder}")
        allowed[folder] = reach
    return allowed


def check_folders(root: Path, allowed: dict[str, set[str]]) -> Iterator[str]:
    sources = list_sources(root, PRODUCT)
    for folder, count in Counter(path.parent.as_posix() for path in sources).items():
        if folder not in allowed:
            yield f"{folder}: add this folder to the table in {TABLE}"
        if count > MAX_FILES:
            yield f"{folder}: it has {count} C++ files, more than {MAX_FILES}; split it by job"

    public = {f"ns3/{path.name}": root / path for path in sources}
    for path in sources:
        folder = path.parent.as_posix()
        for number, line in enumerate((root / path).read_text().splitlines(), 1):
            include = INCLUDE.match(line)
            if not include or folder not in allowed:
                continue
            name = include[1]
            candidates = [root / path.parent / name, root / name]
            candidates += [public[name]] if name.startswith("ns3/nsunit-") else []
            for target in [each for each in candidates if each.is_file()][:1]:
                other = target.resolve().parent.relative_to(root).as_posix()
                if other not in allowed[folder]:
                    yield f"{path}:{number}: {folder} may not include {other}; see {TABLE}"


def main() -> int:
    root = Path(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).parent.parent).resolve()
    problems = list(check_guards(root))
    problems += check_folders(root, read_table(root, problems))
    print("\n".join(problems) or "The include guards and the folders are in order")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())

# SPDX-License-Identifier: GPL-2.0-only
"""Checks the examples and the links of the manual: *.md, doc/**/*.md and doc/**/*.rst.

The build calls "extract" and compiles the result. CTest calls "run", "links" and "sphinx".

Every cpp, xml and csharp block is checked, and no marker turns that off. A block in a language
that pages.py does not list is a mistake, and so is code in a block that names no language.

  C++ statements      become a test with a "harness", and run. The final checks are left out, so a
                      fragment need not take every packet.
  C++ declarations    are compiled. Their GoogleTest tests and HarnessTestCases run. With an
                      #include they are a whole file, and get no "using namespace". Without one,
                      they get prelude.h too, and an undeclared fixture is a HarnessTest.
  <scenario>          "nsunit run", or "nsunit record" if it has no check.
  set-up or steps     are put in a <scenario>, for "nsunit check". If they have no model, they get
                      a node: at the start, or in place of a line that is "...".
  <layouts>, <rules>, <pairs>, or a <layout>, <variable>, <rule> or <sequence> alone
                      are loaded by "nsunit describe" or "nsunit generate".
  C#                  is compiled against Nsunit.dll.

All C++ examples but plugins share one source file, so an #include of one is visible to the later
ones. The examples of a page run in one temporary folder, which starts as a copy of files/.

A marker is a comment on lines of its own: "<!-- NAME: VALUE -->" in Markdown, and ".. NAME: VALUE"
in reStructuredText. These four apply to the next block:

  context: TEXT       Hidden code before the example, or around it if TEXT has @EXAMPLE@.
  file: NAME          The name by which the page's other examples find this one. XML is saved as
                      NAME, and C# is compiled to NAME. C++ with "file: echo.cc" is built alone as
                      the plugin "echo", which <plugin name="echo"/> and Plugin::Find then find.
  from: PATH          The example quotes that file of the project: its lines must be there, in the
                      same order. For XML, nsunit is given that file. C++ is only compared, since
                      the build compiles that file.
  suite: NAME         The example registers the ns-3 test suite NAME, which must pass.

The other two:

  fails: 'REGEX' 'NEW' 'MESSAGE'
                      With REGEX replaced by NEW, the previous example must fail and print MESSAGE.
                      Without MESSAGE, it must print the plain block that follows the marker.
  needs: PART...      The rest of the page needs these optional parts, such as csharp. In a build
                      without them, its examples are listed as skipped.
"""

import argparse
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from cpp_examples import is_plugin, write_sources
from links import check_markdown_links, check_sphinx_page
from pages import Example, Mistake, read_examples
from runner import Build, PageRunner

PARTS_FILE = Path(__file__).resolve().parents[2] / "contrib-module/parts.txt"


def select_examples(root: Path, parts: set[str]) -> list[Example]:
    """The examples that a build with these parts can check."""
    rows = PARTS_FILE.read_text("utf-8").splitlines()
    known = {"csharp", *(row.split()[0] for row in rows if row[:1].isalpha())}
    selected = []
    for example in read_examples(root):
        if unknown := example.needs - known:
            raise example.mistake(f"there is no optional part '{min(unknown)}'")
        if missing := example.needs - parts:
            print(f"{example.page}:{example.line}: skipped, because {min(missing)} is off")
        else:
            selected.append(example)
    return selected


def run_examples(root: Path, examples: list[Example], build: Build) -> Iterator[Mistake]:
    if not examples:
        yield Mistake(str(root), 1, "the manual has no example")
    for _, group in groupby(examples, lambda example: example.page):
        # An assembly must exist before the examples that load it.
        page = sorted(group, key=lambda example: example.language != "csharp")
        with tempfile.TemporaryDirectory() as folder:
            runner = PageRunner(root, build, Path(folder), page)
            for example in page:
                try:
                    done = runner.run(example)
                except Mistake as mistake:
                    yield mistake
                else:
                    note = ", and fails as the page says" if example.failure else ""
                    print(f"{example.page}:{example.line}: {done}{note}")


def find_mistakes(options: argparse.Namespace) -> Iterator[Mistake]:
    root = options.root.resolve()
    if options.command == "links":
        yield from check_markdown_links(root)
    elif options.command == "sphinx":
        yield from check_sphinx_page(root)
    elif options.command == "extract":
        selected = select_examples(root, set(options.parts))
        # CMake has a target for each plugin, so a skipped one still needs a source file.
        skipped = [replace(example, code="", markers={"file": example.markers["file"]})
                   for example in read_examples(root)
                   if example not in selected and is_plugin(example)]
        write_sources(selected + skipped, options.out)
    else:
        build = Build(options.nsunit, options.examples, options.plugins, options.mcs,
                      options.assembly)
        yield from run_examples(root, select_examples(root, set(options.parts)), build)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("root", type=Path, help="the folder with README.md and doc")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("links", help="check the links of the Markdown pages")
    commands.add_parser("sphinx", help="build doc/nsunit.rst, and check its links")
    extract = commands.add_parser("extract", help="write the C++ examples as source files")
    extract.add_argument("--out", type=Path, required=True, help="the folder to write to")
    run = commands.add_parser("run", help="run the examples")
    run.add_argument("--nsunit", type=Path, required=True, help="the nsunit program")
    run.add_argument("--examples", type=Path, required=True, help="the built C++ examples")
    run.add_argument("--plugins", type=Path, required=True, help="the built plugins' folder")
    run.add_argument("--mcs", type=Path, help="the C# compiler")
    run.add_argument("--assembly", type=Path, help="Nsunit.dll")
    for command in (extract, run):
        command.add_argument("--parts", nargs="*", default=[], help="the parts that are on")

    try:
        mistakes = list(find_mistakes(parser.parse_args()))
    except Mistake as mistake:
        mistakes = [mistake]
    for found in mistakes:
        print(found, file=sys.stderr)
    return 1 if mistakes else 0


if __name__ == "__main__":
    sys.exit(main())

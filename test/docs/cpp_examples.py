# SPDX-License-Identifier: GPL-2.0-only
"""Turns the manual's C++ examples into source files: one for all tests, and one for each plugin."""

import hashlib
import re
from pathlib import Path

from pages import Example

PROGRAM_SOURCE = "examples.cc"
INCLUDE = re.compile(r"^#include.*$", re.MULTILINE)
DECLARATION = re.compile(
    r"^(class|struct|namespace|template|static|void|TEST(_[FP])?|NSUNIT_SCENARIO_TESTS)\b",
    re.MULTILINE)
GTEST_SUITE = re.compile(r"^TEST(?:_[FP])?\((\w+),", re.MULTILINE)
SCENARIO_SUITE = re.compile(r"^NSUNIT_SCENARIO_TESTS\((\w+),", re.MULTILINE)
TEST_CASE = re.compile(r"^class (\w+)\s*: public (?:\w+::)*HarnessTestCase", re.MULTILINE)

HEAD = """// Generated from the manual by test/docs/manual.py.
#pragma GCC diagnostic ignored "-Wunused-variable"
"""
MAIN = """
int
main(int argc, char* argv[])
{
    if (argc > 1 && std::string(argv[1]).rfind("--suite=", 0) == 0)
    {
        return ns3::TestRunner::Run(argc, argv);
    }
    testing::InitGoogleMock(&argc, argv);
    return RUN_ALL_TESTS();
}
"""


def full_text(example: Example) -> str:
    before, after = example.context()
    return f"{before}\n{example.code}{after}"


def unique_name(example: Example) -> str:
    """Follows the text, so a program that was built from an older page lacks the example."""
    return "Example" + hashlib.sha256(full_text(example).encode()).hexdigest()[:8]


def is_plugin(example: Example) -> bool:
    return "file" in example.markers


def is_statements(example: Example) -> bool:
    return not DECLARATION.search(full_text(example))


def is_whole_file(example: Example) -> bool:
    return bool(INCLUDE.search(example.code)) and not is_statements(example)


def gtest_filter(example: Example) -> str:
    """Selects the example's GoogleTest tests. It is empty if there are none."""
    text = full_text(example)
    patterns = [f"{suite}.*" for suite in SCENARIO_SUITE.findall(text)]
    if is_statements(example) or GTEST_SUITE.search(text):
        patterns.append(f"*{unique_name(example)}.*")
    return ":".join(patterns)


def ns3_suite(example: Example) -> str:
    """The name of the example's ns-3 test suite. It is empty if there is none."""
    own = unique_name(example) if TEST_CASE.search(full_text(example)) else ""
    return example.markers.get("suite", own)


def at_line(example: Example, offset: int, text: str) -> str:
    return f'#line {example.line + offset} "{example.page}"\n{text}\n'


def wrap(example: Example) -> str:
    """The example in a namespace of its own, after its #include lines."""
    name = unique_name(example)
    text = full_text(example)
    if re.search(r"\bmain\(|NSUNIT_EXPORT_ACTOR|NSUNIT_ON_LOAD", text):
        raise example.mistake("a plugin needs a 'file' marker, and a main() belongs in examples/")

    includes = [at_line(example, offset, line)
                for offset, line in enumerate(example.code.splitlines()) if INCLUDE.match(line)]
    before, after = example.context()
    includes += [at_line(example, 0, line) for line in INCLUDE.findall(before)]
    body = "".join(at_line(example, 0, INCLUDE.sub("", piece))
                   for piece in (before, example.code, after) if piece)

    opening = [f"namespace {name}", "{"]
    closing = []
    if not is_whole_file(example):
        opening += ["using namespace ns3;", "using namespace ns3::nsunit;"]
    if is_statements(example):
        opening += [f"using {name} = HarnessTest;", f"TEST_F({name}, Runs)", "{"]
        closing += ["harness.Abandon();", "}"]
    # GoogleTest ignores namespaces, so each suite gets a name that no other example has.
    for suite in sorted(set(GTEST_SUITE.findall(text))):
        is_declared = re.search(rf"\b(class|struct|using) {suite}\b", text)
        if suite == "HarnessTest" or not (is_declared or is_whole_file(example)):
            opening.append(f"using {suite}{name} = ns3::nsunit::HarnessTest;")
        opening.append(f"#define {suite} {suite}{name}")
        closing.append(f"#undef {suite}")
    if ns3_suite(example) == name:
        cases = "".join(f"AddTestCase(new {case}); " for case in TEST_CASE.findall(text))
        closing += ["struct Suite : ns3::TestSuite", "{",
                    f'Suite() : TestSuite("{name}") {{ {cases}}}', "} g_suite;"]
    return "".join(includes) + "\n".join([*opening, body, *closing, "}\n"])


def make_program(examples: list[Example]) -> str:
    unique = {unique_name(example): example for example in examples}.values()
    # Whole files come before the prelude, which would hide a missing #include.
    files = [wrap(example) for example in unique if is_whole_file(example)]
    fragments = [wrap(example) for example in unique if not is_whole_file(example)]
    return "\n".join([HEAD, *files, '#include "test/docs/prelude.h"', *fragments, MAIN])


def write_sources(examples: list[Example], folder: Path) -> None:
    """Leaves a file that would not change untouched, so that it is not compiled again."""
    examples = [example for example in examples if example.language == "cpp"
                and "from" not in example.markers]
    sources = {PROGRAM_SOURCE: make_program([e for e in examples if not is_plugin(e)])}
    for example in filter(is_plugin, examples):
        name = example.markers["file"]
        if name in sources or not re.fullmatch(r"[\w-]+\.cc", name):
            raise example.mistake("a plugin's file must be NAME.cc, with a name of its own")
        before, after = example.context()
        sources[name] = f"{before}\n{at_line(example, 0, example.code)}{after}\n"
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in sources.items():
        if not (folder / name).exists() or (folder / name).read_text("utf-8") != text:
            (folder / name).write_text(text, "utf-8")

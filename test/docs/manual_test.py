# SPDX-License-Identifier: GPL-2.0-only
"""Shows that manual.py fails on a stale manual, and names the page and the line.

Usage: manual_test.py COMPILE_COMMANDS_JSON OPTIONS_OF_RUN...
"""

import json
import shlex
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
TUTORIAL = (HERE.parents[1] / "doc/tutorial.md").read_text("utf-8")
SCENARIO = """# Page

```xml
<scenario>
  <node><port address="10.0.0.1/24"/></node>
  <send>icmp(type=8)</send>
  <expect>icmp(type=0)</expect>
</scenario>
```
"""
RST = "Title\n=====\n\n"


class CheckerTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name)
        (self.root / "doc").mkdir()

    def check(self, command: str, text: str, page: str = "doc/page.md") -> tuple[int, str]:
        (self.root / page).write_text(text, "utf-8")
        options = {"run": sys.argv[2:], "extract": ["--out", str(self.root)]}.get(command, [])
        result = subprocess.run(
            [sys.executable, "-B", str(HERE / "manual.py"), str(self.root), command, *options],
            capture_output=True, text=True, check=False)
        return result.returncode, result.stderr if result.returncode else result.stdout

    def assert_passes(self, result: tuple[int, str], note: str = "") -> None:
        self.assertEqual(result[0], 0, result[1])
        self.assertIn(note, result[1])

    def assert_fails(self, result: tuple[int, str], *causes: str) -> None:
        self.assertEqual(result[0], 1, result[1])
        for cause in causes:
            self.assertIn(cause, result[1])

    def test_cpp_that_calls_a_missing_method_does_not_compile(self) -> None:
        page = "# Page\n\n```cpp\nharness.Settle();\nharness.Unsettle();\n```\n"
        self.assert_passes(self.check("extract", page))
        entry = next(entry for entry in json.loads(Path(sys.argv[1]).read_text("utf-8"))
                     if entry["file"].endswith("docs/examples.cc"))
        command = shlex.split(entry["command"])
        command[command.index("-o"):] = ["-fsyntax-only", str(self.root / "examples.cc")]
        result = subprocess.run(command, cwd=entry["directory"], capture_output=True, text=True,
                                check=False)
        self.assertNotEqual(result.returncode, 0)
        self.assertRegex(result.stderr, r"doc/page.md:5:\d+: error: .*Unsettle")

    def test_cpp_test_with_a_wrong_expectation_fails(self) -> None:
        # The build has this test already: it is the change that the tutorial asks for.
        code = TUTORIAL.split("```cpp\n")[1].split("```")[0]
        page = f"```cpp\n{code.replace('dstport=4000', 'dstport=4001')}```\n"
        self.assert_fails(self.check("run", page), "doc/page.md:2: the example fails",
                          "udp.dstport is 4000, expected 4001")

    def test_cpp_that_the_build_has_not_seen_fails(self) -> None:
        self.assert_fails(self.check("run", "```cpp\nharness.Step(); // New.\n```\n"),
                          "doc/page.md:2: no test ran")

    def test_right_scenario_passes(self) -> None:
        self.assert_passes(self.check("run", SCENARIO), "doc/page.md:4: nsunit run")

    def test_scenario_with_a_wrong_expectation_fails(self) -> None:
        self.assert_fails(self.check("run", SCENARIO.replace("type=0", "type=3")),
                          "doc/page.md:7", "icmp.type is")

    def test_stale_fragments_fail(self) -> None:
        for fragment in ("<send>udp(stale=1)</send>",
                         '<layout name="a"><field name="b" stale="8"/></layout>',
                         '<rule name="a"><if variable="stale" is="1"/></rule>',
                         '<sequence name="a"><use sequence="stale"/></sequence>'):
            with self.subTest(fragment):
                self.assert_fails(self.check("run", f"# Page\n\n```xml\n{fragment}\n```\n"),
                                  "doc/page.md:4: the example fails", "'stale'")

    def test_stale_scenario_in_restructured_text_fails(self) -> None:
        page = RST + ".. sourcecode:: xml\n\n   <send>udp(stale=1)</send>\n"
        self.assert_fails(self.check("run", page, "doc/nsunit.rst"), "doc/nsunit.rst:6", "'stale'")

    def test_change_must_fail_with_the_message_on_the_page(self) -> None:
        page = SCENARIO + "\n<!-- fails: 'type=0' '{}' -->\n```\n{}\n```\n"
        self.assert_passes(self.check("run", page.format("type=3", "icmp.type is")), "and fails")
        self.assert_fails(self.check("run", page.format("type=3", "old words")), "should print")
        self.assert_fails(self.check("run", page.format("code=0", "icmp.type is")), "it passes")

    def test_quotation_must_agree_with_its_file(self) -> None:
        (self.root / "a.xml").write_text('<rules>\n<rule name="new"/>\n</rules>\n', "utf-8")
        page = '<!-- from: a.xml -->\n```xml\n<rule name="old"/>\n```\n'
        self.assert_fails(self.check("run", page), "doc/page.md:3: a.xml does not have this line")

    def test_no_example_is_skipped_silently(self) -> None:
        for page, cause in (("```c++\nf();\n```\n", "unknown language 'c++'"),
                            ("```\nf();\n```\n", "name its language"),
                            ("    <send/>\n", "name its language"),
                            ("<!-- skip: yes -->\n```cpp\nf();\n```\n", "unknown marker 'skip'"),
                            ("<!-- file: a.xml -->\n```sh\nls\n```\n", "has no example"),
                            ("<!-- needs: luck -->\n```cpp\nf();\n```\n", "no optional part")):
            with self.subTest(page):
                self.assert_fails(self.check("extract", page), cause)

    def test_example_of_a_part_that_is_off_is_listed(self) -> None:
        page = SCENARIO + "\n<!-- needs: csharp -->\n```csharp\nclass A {}\n```\n"
        self.assert_passes(self.check("run", page), "page.md:13: skipped, because csharp is off")

    def test_dead_links_fail(self) -> None:
        (self.root / "README.md").write_text("# The `a.b` part\n\n# Twice\n\n# Twice\n", "utf-8")
        page = "[a](../README.md#the-ab-part) [b](../README.md#twice-1) [c](https://a.example)\n"
        self.assert_passes(self.check("links", page))
        page += "[d](gone.md)\n\n| a |\n|---|\n| [e](../README.md#gone) |\n\n![f](gone.png)\n"
        self.assert_fails(self.check("links", page),
                          "doc/page.md:2: dead link 'gone.md'",
                          "doc/page.md:6: dead link '../README.md#gone': no such heading",
                          "doc/page.md:8: dead link 'gone.png'")

    def test_sphinx_page_may_not_link_to_a_local_file(self) -> None:
        (self.root / "doc/tutorial.md").touch()
        page = RST + "`Tutorial <tutorial.md>`_\n\n``contrib/nsunit/doc/gone.md``\n"
        self.assert_fails(self.check("sphinx", page, "doc/nsunit.rst"),
                          "doc/nsunit.rst:4: the link to the local file 'tutorial.md'",
                          "doc/nsunit.rst:6: dead path 'doc/gone.md'")

    def test_sphinx_warning_fails(self) -> None:
        self.assert_fails(self.check("sphinx", RST + ":doc:`gone`\n", "doc/nsunit.rst"),
                          "unknown document")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])

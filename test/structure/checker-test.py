# SPDX-License-Identifier: GPL-2.0-only
"""Shows that .ci/check-structure.py finds each kind of fault, in a small made-up tree."""

import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CHECKER = Path(__file__).resolve().parents[2] / ".ci" / "check-structure.py"
TABLE = """| `model/low` | a | |
| `model/side` | b | `model/low` |
| `model/mid` | c | `model/low` |
| `helper` | d | `model/mid` |
"""


def header(path, body=""):
    guard = "NSUNIT_" + re.sub(r"\W", "_", path).upper()
    return {path: f"#ifndef {guard}\n#define {guard}\n{body}\n#endif // {guard}\n"}


def check(changes):
    files = {"doc/architecture.md": TABLE, **header("model/low/a.h"), **header("model/side/b.h"),
             **header("model/mid/nsunit-c.h"),
             "helper/d.cc": '#include "model/low/a.h"\n#include "ns3/nsunit-c.h"\n', **changes}
    with tempfile.TemporaryDirectory() as root:
        for name, text in files.items():
            Path(root, name).parent.mkdir(parents=True, exist_ok=True)
            Path(root, name).write_text(text)
        return subprocess.run([sys.executable, CHECKER, root], capture_output=True, text=True)


class Checker(unittest.TestCase):
    def expect(self, changes, words):
        result = check(changes)
        self.assertEqual(result.returncode, 1)
        self.assertIn(words, result.stdout)

    def test_a_sound_tree_passes(self):
        self.assertEqual(check({}).returncode, 0)

    def test_a_guard_that_is_not_from_the_path(self):
        copied = header("model/low/a.h")["model/low/a.h"]
        self.expect({"test/e.h": copied}, "test/e.h: the include guard must be NSUNIT_TEST_E_H")

    def test_two_paths_that_give_one_guard(self):
        self.expect({**header("test/e/f.h"), **header("test/e-f.h")}, "has the same include guard")

    def test_an_include_of_a_higher_folder_in_any_spelling(self):
        for name in ['"model/mid/nsunit-c.h"', '"../mid/nsunit-c.h"', "<ns3/nsunit-c.h>"]:
            self.expect({"model/low/a.cc": f"\n#include {name}\n"},
                        "model/low/a.cc:2: model/low may not include model/mid")

    def test_an_include_of_a_folder_that_the_row_does_not_reach(self):
        self.expect({"helper/d.cc": '#include "model/side/b.h"\n'}, "may not include model/side")

    def test_a_cycle_in_the_table(self):
        self.expect({"doc/architecture.md": TABLE.replace("| a | |", "| a | `helper` |")},
                    "architecture.md:1: helper must stand above model/low")

    def test_a_table_that_differs_from_the_tree(self):
        self.expect({"tool/e.cc": ""}, "tool: add this folder to the table")
        self.expect({"doc/architecture.md": TABLE + "| `tool` | e | |\n"}, "no folder tool")

    def test_a_folder_that_is_too_large(self):
        self.assertEqual(check({f"helper/{i}.cc": "" for i in range(23)}).returncode, 0)
        self.expect({f"helper/{i}.cc": "" for i in range(24)}, "helper: it has 25 C++ files")


if __name__ == "__main__":
    unittest.main()

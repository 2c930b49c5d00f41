# SPDX-License-Identifier: GPL-2.0-only
"""Runs the examples of one page, in a folder where they find each other's files."""

import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import cpp_examples
from pages import Example

NODE = '<node><port address="10.0.0.1/24"/></node>'
MODEL = re.compile(r"<(node|actor|queue-disc|device|include)\b")
CHECK = re.compile(r"<(expect|never)\b| (returns|errno)=")
ROOT_OF_FRAGMENT = {
    "layout": '<layouts version="1">',
    "rule": "<rules>",
    "variable": "<rules>",
    "sequence": '<pairs initial="start">',
}


@dataclass(frozen=True)
class Build:
    """Where the build has put what the examples need."""

    nsunit: Path
    examples: Path
    plugins: Path
    mcs: Path | None
    assembly: Path | None


def first_element(xml: str) -> str:
    match = re.search(r"<([a-z][\w-]*)", re.sub(r"<!--.*?-->", "", xml, flags=re.DOTALL))
    return match[1] if match else ""


def complete_xml(example: Example) -> tuple[str, bool]:
    """The example as a whole file with the page's line numbers, and whether it was a fragment."""
    before, after = example.context()
    xml = before.replace("\n", " ") + example.code + after
    element = first_element(xml)
    is_whole = element in ("scenario", "rules", "pairs") or "</layouts>" in xml
    if element in ROOT_OF_FRAGMENT:
        root = ROOT_OF_FRAGMENT[element]
        xml = f"{root}{xml}</{first_element(root)}>"
    elif not is_whole:
        node = "" if MODEL.search(xml) else NODE
        xml, gaps = re.subn(r"^ *\.\.\.$", node, xml, flags=re.MULTILINE)
        xml = f'<scenario>{"" if gaps else node}{xml}<expect-nothing for="1s"/></scenario>'
    padding = "" if xml.startswith("<?xml") else "\n" * (example.line - 1)
    return padding + xml, not is_whole


def xml_command(xml: str, file: Path, is_fragment: bool) -> list[str | Path]:
    """The arguments with which nsunit tries the file."""
    element = first_element(xml)
    if element == "layouts":
        return ["describe", "--layouts", file]
    if element in ("rules", "pairs"):
        return ["generate", file, "--out", "generated", "--force"]
    if is_fragment:
        return ["check", file]
    return ["run" if CHECK.search(xml) else "record", file]


class PageRunner:
    def __init__(self, root: Path, build: Build, folder: Path, examples: list[Example]) -> None:
        self.root = root
        self.build = build
        self.folder = folder
        self.search_path = [build.plugins]
        shutil.copytree(Path(__file__).parent / "files", folder, dirs_exist_ok=True)
        for example in examples:
            file = self.file_of(example)
            file.parent.mkdir(parents=True, exist_ok=True)
            if example.language == "xml":
                file.write_text(complete_xml(example)[0], "utf-8")
            elif example.language == "csharp":
                self.search_path.append(file.parent)

    def file_of(self, example: Example) -> Path:
        default = f"{cpp_examples.unique_name(example)}.{example.language}"
        return self.folder / example.markers.get("file", default)

    def execute(self, example: Example, *command: str | Path) -> str:
        """Gives the command's output. Raises Mistake unless it ends as the page says."""
        environment = {k: v for k, v in os.environ.items() if not k.startswith("GTEST_")}
        environment["NSUNIT_PLUGIN_PATH"] = ":".join(map(str, self.search_path))
        result = subprocess.run(command, cwd=self.folder, env=environment, text=True, check=False,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace")
        output = result.stdout.replace(str(self.file_of(example)), example.page)
        if not example.failure:
            if result.returncode != 0:
                raise example.mistake(f"the example fails:\n{output}")
        elif result.returncode == 0:
            raise example.mistake(f"the changed example should fail, but it passes:\n{output}")
        elif " ".join(example.failure.split()) not in " ".join(output.split()):
            raise example.mistake(f"the changed example should print:\n{example.failure}\n"
                                  f"but it prints:\n{output}")
        return output

    def run(self, example: Example) -> str:
        """Says what was done with the example, or raises Mistake."""
        if "from" in example.markers:
            self.compare_with_origin(example)
        if example.language == "xml":
            return self.run_xml(example)
        if example.language == "csharp":
            return self.compile_csharp(example)
        if "from" in example.markers:
            return "compared with its file"
        return self.run_cpp(example)

    def compare_with_origin(self, example: Example) -> None:
        name = example.markers["from"]
        if not (self.root / name).is_file():
            raise example.mistake(f"there is no file {name}")
        remaining = (line.strip() for line in (self.root / name).read_text("utf-8").splitlines())
        for line in map(str.strip, example.code.splitlines()):
            if line and line not in remaining:
                raise example.mistake(f"{name} does not have this line there: {line}")

    def run_xml(self, example: Example) -> str:
        if "from" in example.markers:
            file, is_fragment = self.root / example.markers["from"], False
        else:
            file, is_fragment = self.file_of(example), complete_xml(example)[1]
        arguments = xml_command(file.read_text("utf-8"), file, is_fragment)
        self.execute(example, self.build.nsunit, *arguments)
        return f"nsunit {arguments[0]}"

    def compile_csharp(self, example: Example) -> str:
        if not self.build.mcs:
            raise example.mistake("C# is off in this build: the page needs a 'needs' marker")
        before, after = example.context()
        source = self.folder / "example.cs"
        source.write_text(f"{before}\n{cpp_examples.at_line(example, 0, example.code)}{after}",
                          "utf-8")
        self.execute(example, self.build.mcs, "-warnaserror", "-target:library", source,
                     f"-reference:{self.build.assembly}", f"-out:{self.file_of(example)}")
        return "compiled"

    def run_cpp(self, example: Example) -> str:
        if cpp_examples.is_plugin(example):
            library = self.build.plugins / f"lib{self.file_of(example).stem}.so"
            self.execute(example, self.build.nsunit, "describe", "--plugin", library)
            return "compiled and loaded"
        runs = []
        if tests := cpp_examples.gtest_filter(example):
            runs.append((f"--gtest_filter={tests}", "[ RUN      ]"))
        if suite := cpp_examples.ns3_suite(example):
            runs.append((f"--suite={suite}", f" {suite} "))
        if example.failure and not runs:
            raise example.mistake("the changed example should fail, but it has no test")
        for option, sign_of_run in runs:
            if sign_of_run not in self.execute(example, self.build.examples, option):
                raise example.mistake(f"no test ran for {option}; is the build up to date?")
        return "compiled and run" if runs else "compiled"

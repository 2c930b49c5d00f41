# SPDX-License-Identifier: GPL-2.0-only
"""Reads the manual's pages, and gives their examples. manual.py describes the markers."""

import re
import shlex
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from docutils import core, nodes, utils  # type: ignore[import]
from markdown_it import MarkdownIt
from markdown_it.token import Token

CHECKED_LANGUAGES = {"cpp", "csharp", "xml"}
OTHER_LANGUAGES = {"bash", "cmake", "sh"}
PLAIN_LANGUAGES = {"", "text"}
LOOKS_LIKE_CODE = re.compile(r"^\s*(<[a-z]|#include)|[;{]\s*(//.*)?$", re.MULTILINE)
MARKERS = {"context", "fails", "file", "from", "needs", "suite"}
PLACEHOLDER = "@EXAMPLE@"


class Mistake(Exception):
    """Something wrong in the manual. The message starts with the page and the line."""

    def __init__(self, page: str, line: int, cause: str) -> None:
        super().__init__(f"{page}:{line}: {cause}")


@dataclass(frozen=True)
class Block:
    """A code block, whose kind is its language, or a comment. line is where its text starts."""

    kind: str
    text: str
    line: int


@dataclass(frozen=True)
class Example:
    page: str
    line: int
    language: str
    code: str
    markers: dict[str, str] = field(default_factory=dict)
    needs: frozenset[str] = frozenset()
    failure: str = ""  # If set, the example must fail and print this.

    def mistake(self, cause: str) -> Mistake:
        return Mistake(self.page, self.line, cause)

    def context(self) -> tuple[str, str]:
        """The hidden text before and after the code."""
        before, _, after = self.markers.get("context", "").partition(PLACEHOLDER)
        return before, after


def list_pages(root: Path) -> list[str]:
    files = [*root.glob("*.md"), *root.glob("doc/**/*.md"), *root.glob("doc/**/*.rst")]
    files.sort(key=lambda file: (len(file.parts), file))
    return [str(file.relative_to(root)) for file in files]


def parse_markdown(file: Path) -> list[Token]:
    return MarkdownIt("commonmark").enable("table").parse(file.read_text("utf-8"))


def read_markdown_blocks(file: Path) -> Iterator[Block]:
    for token in parse_markdown(file):
        line = token.map[0] + 1 if token.map else 0
        if token.type == "fence":
            yield Block(token.info.strip(), token.content, line + 1)
        elif token.type == "code_block":
            yield Block("", token.content, line)
        elif token.type == "html_block":
            for comment in re.findall(r"<!--(.*?)-->", token.content, re.DOTALL):
                yield Block("comment", comment.strip(), line)


def read_rst_blocks(root: Path, page: str) -> Iterator[Block]:
    source = (root / page).read_text("utf-8")
    # A directive that docutils does not know could hide an example, so a warning stops it.
    settings = {"halt_level": 2, "report_level": 5, "syntax_highlight": "none"}
    try:
        document = core.publish_doctree(source, settings_overrides=settings)
    except utils.SystemMessage as error:
        raise Mistake(page, 1, str(error)) from error
    lines = [line.strip().removeprefix(".. ") for line in source.splitlines()]
    end = 0
    for node in document.findall(lambda n: isinstance(n, (nodes.literal_block, nodes.comment))):
        text = node.astext()
        if text:
            # docutils keeps no reliable line number for the content of a directive.
            start = lines.index(text.splitlines()[0].strip(), end)
            end = start + len(text.splitlines())
            if isinstance(node, nodes.comment):
                yield Block("comment", text, start + 1)
            else:
                yield Block("".join(node["classes"][1:2]), text + "\n", start + 1)


def make_failing(original: Example, marker: Block, following: Block | None) -> Example:
    """The changed copy of an example that a "fails" marker asks for."""
    words = shlex.split(marker.text.partition(":")[2])
    if len(words) == 2 and following and following.kind in PLAIN_LANGUAGES:
        words.append(following.text)
    if len(words) != 3 or not words[2].strip():
        raise Mistake(original.page, marker.line, "write: fails: 'REGEX' 'NEW' 'MESSAGE'")
    if original.language == "csharp" or original.markers.get("file", "").endswith(".cc"):
        raise Mistake(original.page, marker.line, "only a test or an XML example can fail")
    code, count = re.subn(words[0], words[1], original.code)
    if count == 0:
        raise Mistake(original.page, marker.line, f"the example above has no '{words[0]}'")
    markers = {name: value for name, value in original.markers.items() if name == "context"}
    return replace(original, code=code, markers=markers, failure=words[2].strip())


def require_other_language(page: str, block: Block) -> None:
    if block.kind in PLAIN_LANGUAGES:
        if LOOKS_LIKE_CODE.search(block.text):
            raise Mistake(page, block.line, "this block looks like code: name its language")
    elif block.kind not in OTHER_LANGUAGES:
        known = ", ".join(sorted(CHECKED_LANGUAGES | OTHER_LANGUAGES | {"text"}))
        raise Mistake(page, block.line, f"unknown language '{block.kind}'; use one of {known}")


def read_page(root: Path, page: str) -> list[Example]:
    is_rst = page.endswith(".rst")
    blocks = list(read_rst_blocks(root, page) if is_rst else read_markdown_blocks(root / page))
    examples: list[Example] = []
    original = None
    markers: dict[str, str] = {}
    needs: frozenset[str] = frozenset()
    for block, following in zip(blocks, [*blocks[1:], None]):
        if block.kind in CHECKED_LANGUAGES:
            original = Example(page, block.line, block.kind, block.text, markers, needs)
            examples.append(original)
            markers = {}
        elif block.kind != "comment":
            require_other_language(page, block)
        elif match := re.fullmatch(r"([a-z]+):\s+(.*)", block.text, re.DOTALL):
            name, value = match.groups()
            if name not in MARKERS:
                raise Mistake(page, block.line, f"unknown marker '{name}'")
            if name == "needs":
                needs |= set(value.split())
            elif name == "fails" and original:
                examples.append(make_failing(original, block, following))
            elif name == "fails":
                raise Mistake(page, block.line, "the marker 'fails' has no example before it")
            else:
                markers[name] = value
        if markers and not (following and following.kind in {"comment", *CHECKED_LANGUAGES}):
            raise Mistake(page, block.line, f"the marker '{min(markers)}' has no example after it")
    return examples


def read_examples(root: Path) -> list[Example]:
    return [example for page in list_pages(root) for example in read_page(root, page)]

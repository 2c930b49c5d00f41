# SPDX-License-Identifier: GPL-2.0-only
"""Finds the dead links of the Markdown pages, and of the page for ns-3's Sphinx manual."""

import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote, urlsplit

from pages import Mistake, list_pages, parse_markdown

SPHINX_PAGE = "doc/nsunit.rst"
SPHINX_LINK = re.compile(r'<a class="reference [^>]*href="([^#"][^"]*)"')


def list_anchors(file: Path) -> set[str]:
    """The anchors that GitHub and GitLab make of a page's headings."""
    tokens = parse_markdown(file)
    seen: Counter[str] = Counter()
    anchors = set()
    for opening, heading in zip(tokens, tokens[1:]):
        if opening.type == "heading_open":
            words = [t.content for t in heading.children or [] if t.type in ("text", "code_inline")]
            anchor = re.sub(r"[^\w -]", "", "".join(words).lower()).replace(" ", "-")
            anchors.add(f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor)
            seen[anchor] += 1
    return anchors


def list_links(file: Path) -> Iterator[tuple[int, str]]:
    """The line and the target of each link and image."""
    line = 1
    for token in parse_markdown(file):
        line = token.map[0] + 1 if token.map else line
        for child in token.children or []:
            if child.type in ("softbreak", "hardbreak"):
                line += 1
            elif child.type in ("link_open", "image"):
                yield line, str(child.attrs.get("href", child.attrs.get("src")))


def check_markdown_links(root: Path) -> Iterator[Mistake]:
    for page in list_pages(root):
        file = root / page
        for line, link in list_links(file) if file.suffix == ".md" else []:
            url = urlsplit(link)
            if url.scheme or url.netloc:
                continue
            target = (file.parent / unquote(url.path)).resolve() if url.path else file
            if not target.exists() or not target.is_relative_to(root):
                yield Mistake(page, line, f"dead link '{link}': no such file in the project")
            elif url.fragment and target.suffix == ".md":
                if unquote(url.fragment) not in list_anchors(target):
                    yield Mistake(page, line, f"dead link '{link}': no such heading")


def check_sphinx_page(root: Path) -> Iterator[Mistake]:
    """ns-3 copies the page alone into its manual, so it is built alone here too."""
    source = (root / SPHINX_PAGE).read_text("utf-8")

    def mistake(text: str, cause: str) -> Mistake:
        return Mistake(SPHINX_PAGE, source.partition(text)[0].count("\n") + 1, cause)

    for path in re.findall(r"``contrib/nsunit/([^`]+)``", source):
        if not (root / path).exists():
            yield mistake(path, f"dead path '{path}'")

    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(root / SPHINX_PAGE, folder)
        options = ["-q", "-W", "--keep-going", "-n", "-C", "-D", "root_doc=nsunit", "-b", "html"]
        result = subprocess.run([sys.executable, "-m", "sphinx", *options, ".", "html"], cwd=folder,
                                capture_output=True, text=True, check=False)
        if result.returncode != 0:
            yield Mistake(SPHINX_PAGE, 1, f"Sphinx failed:\n{result.stderr}")
            return
        html = Path(folder, "html/nsunit.html").read_text("utf-8")
    for link in SPHINX_LINK.findall(html):
        if urlsplit(link).scheme not in ("http", "https"):
            yield mistake(link, f"the link to the local file '{link}' is dead in ns-3's manual")

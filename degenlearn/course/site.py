"""The whole course as web pages that need no kernel and no network."""

import re
from html import escape
from pathlib import Path

from latex2mathml.converter import convert
from nbconvert import HTMLExporter
from nbformat import NotebookNode

from degenlearn.course.ledger import Ledger
from degenlearn.course.refresh import execute, parse
from degenlearn.errors import InputError
from degenlearn.progress import progress
from degenlearn.views import assets

TEMPLATES = Path(__file__).parent / "templates"
CODE_OR_MATH = re.compile(r"```.*?```|`[^`\n]*`|\$\$(.+?)\$\$|(?<!\\)\$([^$]+?)\$", re.DOTALL)
INTRODUCTION = """<h1>degenlearn</h1>
<p>Lessons on Alon and Gutner's paper about dominating sets and induced cycles in degenerate graphs.
The steppers and their questions work right here. To change a graph or to have an exercise
checked, open the lesson in JupyterLab.</p>"""


def build_site(directory: Path, lessons: list[Path]) -> None:
    """Write a page for each lesson, and an index. No file is touched unless all can be written."""
    if directory.exists() and not directory.is_dir():
        raise InputError(f"{directory} is a file. Name a folder for the site.")
    ledger = Ledger(directory, ".degenlearn-site.json")
    pages = [f"{lesson.stem}.html" for lesson in lessons]
    if taken := [
        n for n in ("index.html", "course.js", "course.css", *pages) if not ledger.ours(n)
    ]:
        raise InputError(
            f"{directory / taken[0]} was not written by this command, or was changed since. "
            "Move it away, or choose another folder."
        )
    notebooks = [parse(lesson.read_bytes(), lesson) for lesson in lessons]
    titles = [_title(notebook, lesson) for notebook, lesson in zip(notebooks, lessons, strict=True)]
    links = [f'<a href="{escape(p)}">{escape(t)}</a>' for p, t in zip(pages, titles, strict=True)]
    files = {
        "index.html": _page(
            "Contents", INTRODUCTION + f"<ul><li>{'</li><li>'.join(links)}</li></ul>", ""
        ),
        "course.css": assets.style("page.css"),
        # A plain script, as browsers do not load modules from files.
        "course.js": re.sub(r"^export (default .*)?", "", assets.script("stepper.js"), flags=re.M)
        + "mountAll();\n",
    }
    for i in progress("Lessons", range(len(lessons))):
        execute(notebooks[i], lessons[i], {assets.STATIC_PAGES: "1"})
        near = [f"<span>← {link}</span>" for link in links[:i][-1:]] + [
            '<a href="index.html">Contents</a>'
        ]
        near += [f"<span>{link} →</span>" for link in links[i + 1 : i + 2]]
        files[pages[i]] = _page(titles[i], _body(notebooks[i]), "".join(near))
    directory.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        ledger.write(name, text.encode())


def _title(notebook: NotebookNode, path: Path) -> str:
    prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    heading = re.search(r"^# (.+)", prose, re.MULTILINE)
    return heading[1] if heading else path.stem


def _body(notebook: NotebookNode) -> str:
    """Convert a notebook. Formulas become MathML, which a browser sets without any script."""
    formulas: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        if match[0].startswith("`"):
            return match[0]
        formula = convert(match[1] or match[2], display="block" if match[1] else "inline")
        # Browsers give a bar the room of a relation, and the name of a function none.
        formula = re.sub(r"<mo[^>]*>&#x0007C;</mo>", '<mo lspace="0" rspace="0">|</mo>', formula)
        formula = re.sub(
            r"<mi>(log|ln)</mi>", r'<mo lspace="0.15em" rspace="0.15em">\1</mo>', formula
        )
        formulas.append(
            f'<span class="wide formula" tabindex="0">{formula}</span>' if match[1] else formula
        )
        return f"\ue000{len(formulas) - 1}\ue000"

    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = CODE_OR_MATH.sub(set_aside, cell.source)
            cell.source = re.sub(r"\]\(([\w-]+)\.ipynb", r"](\1.html", cell.source)
    exporter = HTMLExporter(
        template_name="basic",
        template_file=str(TEMPLATES / "lesson.html.j2"),
        exclude_anchor_links=True,
    )
    body, _ = exporter.from_notebook_node(notebook)
    body = re.sub(
        r"<table\b.*?</table>", r'<div class="wide" tabindex="0">\g<0></div>', body, flags=re.S
    )
    return re.sub("\ue000([0-9]+)\ue000", lambda match: formulas[int(match[1])], body)


def _page(title: str, body: str, links: str) -> str:
    top, bottom = (
        f'<nav aria-label="{n}">{links}</nav>' * bool(links) for n in ("Lessons", "Onward")
    )
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(title)} · degenlearn</title><link rel="stylesheet" href="course.css"></head>
<body>{top}<main>{body}</main>{bottom}<script src="course.js"></script></body></html>
"""

import nbformat
import pytest

from degenlearn import InputError
from degenlearn.cli import main
from degenlearn.course.lab import lab_command
from degenlearn.course.lessons import copy_lessons
from degenlearn.course.site import build_site


def notebook(path, *code):
    cells = [nbformat.v4.new_markdown_cell("# Title\n\n$x^2$ and `$code$`")]
    nbformat.write(
        nbformat.v4.new_notebook(cells=cells + list(map(nbformat.v4.new_code_cell, code))), path
    )
    return path


def test_only_untouched_copies_follow_the_originals(tmp_path):
    source, target = tmp_path / "source", tmp_path / "mine"
    source.mkdir()
    for name in "abc":
        (source / name).write_text("old")
    copy_lessons(source, target)
    (target / "a").write_text("my work")
    (target / "c").unlink()
    for name in "abc":
        (source / name).write_text("new")
    notes = copy_lessons(source, target)
    assert [(target / name).read_text() for name in "abc"] == ["my work", "new", "new"]
    assert "Kept your a" in notes[0]
    with pytest.raises(InputError):
        copy_lessons(source, source)


def test_jupyterlab_keeps_its_token_and_address_and_gets_the_users_flags(tmp_path):
    command = lab_command(tmp_path, "00.ipynb", ["--port", "9000"])
    assert command[-2:] == ["--port", "9000"]
    assert not any(
        word in flag.partition("=")[0] for flag in command for word in ("token", ".ip", "--ip")
    )


def test_refresh_saves_outputs_or_leaves_the_file_alone(tmp_path, capsys):
    good, bad = (
        notebook(tmp_path / "good.ipynb", "1 + 1"),
        notebook(tmp_path / "bad.ipynb", "1 / 0"),
    )
    before = bad.read_bytes()
    assert main(["refresh", str(bad), str(good)]) == 1
    assert bad.read_bytes() == before and "ZeroDivisionError" in capsys.readouterr().err
    assert nbformat.read(good, 4).cells[1].outputs[0].data["text/plain"] == "2"


def test_the_site_overwrites_only_what_it_wrote(tmp_path):
    lessons, site = [notebook(tmp_path / "a.ipynb", "print('<b>')")], tmp_path / "site"
    build_site(site, lessons)
    build_site(site, lessons)
    page = (site / "a.html").read_text()
    assert "<msup>" in page and "$code$" in page and "<b>" not in page
    (site / "index.html").write_text("mine")
    with pytest.raises(InputError, match=r"index\.html"):
        build_site(site, lessons)
    assert (site / "index.html").read_text() == "mine"

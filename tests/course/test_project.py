import importlib.util
import re
import subprocess
import tomllib
import zipfile
from pathlib import Path

import nbformat
import pytest
import yaml
from hatchling.builders.wheel import WheelBuilder

import degenlearn as dl

ROOT = Path(__file__).parents[2]
LESSONS = sorted(ROOT.glob("notebooks/*.ipynb"))


def test_environment_yml_agrees_with_pyproject():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    wanted = [
        *project["dependencies"],
        "python" + project["requires-python"],
        "pip",
        "--editable .",
    ]
    assert sorted(conda + pip["pip"]) == sorted(wanted)


def test_the_wheel_carries_the_lessons_and_the_static_files(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    data = [
        path
        for path in ROOT.glob("degenlearn/**/*")
        if path.suffix in (".js", ".css", ".json", ".j2")
    ]
    wanted = {path.relative_to(ROOT).as_posix() for path in data}
    with zipfile.ZipFile(wheel) as archive:
        assert wanted | {f"degenlearn/notebooks/{path.name}" for path in LESSONS} <= set(
            archive.namelist()
        )


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_a_lesson_is_saved_small_and_clean_with_its_pictures(path):
    notebook = nbformat.read(path, 4)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert path.stat().st_size < 1_000_000 and "widgets" not in notebook.metadata
    assert any("image/png" in output.get("data", {}) for output in outputs)
    assert not any(o.output_type == "error" or o.get("name") == "stderr" for o in outputs)


@pytest.mark.parametrize(
    "path", [ROOT / "README.md", *ROOT.glob("docs/*.md"), *LESSONS], ids=lambda p: p.stem
)
def test_links_lead_somewhere(path):
    links = re.findall(r"\]\((?!https?:)([\w./-]+)(?:#[\w-]+)?\)", path.read_text("utf-8"))
    assert [link for link in links if not (path.parent / link).exists()] == []


def test_every_public_name_exists_and_is_in_the_reference():
    reference = (ROOT / "docs/api.md").read_text("utf-8")
    assert [name for name in dir(dl) if not (getattr(dl, name) and f"`{name}" in reference)] == []


def test_run_py_installs_once_and_starts_afresh_after_an_interrupt(tmp_path, monkeypatch):
    spec = importlib.util.spec_from_file_location("run", ROOT / "run.py")
    run, calls, failing = importlib.util.module_from_spec(spec), [], [True]
    spec.loader.exec_module(run)

    def pip(command, **_):
        calls.append(command[-1])
        if failing and failing.pop():
            raise KeyboardInterrupt

    monkeypatch.setattr(run, "STAMP", tmp_path / "stamp")
    monkeypatch.setattr(run, "PYTHON", tmp_path)
    monkeypatch.setattr(
        run.venv, "create", lambda *_, **options: calls.append(f"clear={options['clear']}")
    )
    monkeypatch.setattr(subprocess, "run", pip)
    with pytest.raises(KeyboardInterrupt):
        run.install("")
    for extra in "", "", "test", "test", "":
        run.install(extra)
    assert calls == ["clear=True", ".", "clear=True", ".", ".[test]"]

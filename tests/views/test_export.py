import re
from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image

import degenlearn as dl

G = nx.path_graph(["</script>", "$x$", "Zoë & co", r"$\bad{$"])
TRACE = dl.record(dl.degeneracy, G)  # It has 6 steps.


def test_a_pdf_has_a_page_for_each_step(tmp_path):
    for steps, pages in (None, 6), (range(1, 4), 3), (range(4, 99), 2):
        content = dl.export(TRACE, tmp_path / "a.pdf", steps=steps).read_bytes()
        assert len(re.findall(rb"/Type /Page\b", content)) == pages


def test_a_gif_has_a_frame_for_each_step(tmp_path):
    with Image.open(dl.export(TRACE, tmp_path / "a.gif")) as gif:
        assert gif.n_frames == 6


def test_a_picture_shows_the_step_asked_for(tmp_path):
    pictures = [dl.export(TRACE, tmp_path / "a.png", step=step).read_bytes() for step in (0, 5, -1)]
    assert pictures[0] != pictures[1] == pictures[2]
    assert ElementTree.parse(dl.export(TRACE, tmp_path / "a.svg")).getroot().tag.endswith("svg")


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("a.docx", {}),
        ("no/a.pdf", {}),
        ("a.png", {"step": 6}),
        ("a.png", {"steps": range(2)}),
        ("a.pdf", {"steps": range(9, 12)}),
        ("a.pdf", {"steps": [1, 2]}),
    ],
)
def test_bad_requests_write_nothing(name, options, tmp_path):
    with pytest.raises(dl.InputError):
        dl.export(TRACE, tmp_path / name, **options)
    assert not list(tmp_path.iterdir())

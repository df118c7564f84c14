import warnings

import networkx as nx
import pytest
from truth import random_graphs

import degenlearn as dl
from degenlearn.graphs.files.writing import ENDINGS, ENDINGS_BY_NUMBER


def quiet_round_trip(G, path):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        dl.write_graph(G, path)
        return dl.read_graph(path)


def test_json_keeps_everything(tmp_path):
    G = nx.Graph([(1, "1"), ("1", (0, (1, "a"))), ("Zoë & co", "</script>")], name="mine")
    G.add_node("alone")
    for i, v in enumerate(G):
        G.nodes[v].update(weight=i + 0.5, black=i % 2 == 0, color=i, pos=(i, -1.5))
    G[1]["1"]["weight"] = 3
    dl.write_graph(G, tmp_path / "g.json")
    H = dl.read_graph(tmp_path / "g.json")
    assert nx.utils.graphs_equal(G, H) and list(G) == list(H)


@pytest.mark.parametrize("ending", ENDINGS + ENDINGS_BY_NUMBER)
def test_every_format_keeps_the_edges(ending, tmp_path):
    awkward = nx.Graph([("#a", "b c"), ("b c", 'q"x'), ("Zoë;", "#a"), ("u,v", "b c")])
    like_a_size = nx.Graph([(4, 3), (1, 2), (2, 3), (1, 4)])
    for G in [
        awkward,
        like_a_size,
        nx.path_graph(2),
        *random_graphs(8, (6, 12), seed=1, degree=(2, 4)),
    ]:
        H = quiet_round_trip(G, tmp_path / f"g.{ending}")
        if ending in ENDINGS:
            assert {frozenset(map(str, e)) for e in H.edges} == {
                frozenset(map(str, e)) for e in G.edges
            }
        else:
            assert nx.is_isomorphic(G, H)


@pytest.mark.parametrize("ending", ["graphml", "gexf", "gml"])
def test_attributes_survive_where_the_format_has_room(ending, tmp_path):
    G = dl.gallery.rules()
    dl.write_graph(G, tmp_path / f"g.{ending}")
    H = dl.read_graph(tmp_path / f"g.{ending}")
    for name in ("pos", "weight", "black"):
        assert nx.get_node_attributes(H, name) == nx.get_node_attributes(G, name)


def test_a_loss_is_reported(tmp_path):
    with pytest.warns(UserWarning, match="isolated vertices"):
        dl.write_graph(nx.Graph({1: [2], 3: []}), tmp_path / "g.csv")


@pytest.mark.parametrize(("name", "label"), [("g.json", object()), ("g.csv", "1"), ("g.xyz", 2)])
def test_a_failure_leaves_the_old_file(name, label, tmp_path):
    (path := tmp_path / name).write_text("old")
    with pytest.raises(dl.InputError):
        dl.write_graph(nx.Graph([(1, label)]), path)
    assert path.read_text() == "old" and list(tmp_path.iterdir()) == [path]

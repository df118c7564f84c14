import tracemalloc
import warnings

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import degenlearn as dl
from degenlearn.graphs.files import parse_graph, reading

GRAPHML = '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">{}</graphml>'
ARC = '<node id="a"/><node id="b"/><edge source="a" target="b"/>'
GEXF = (
    '<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2"><graph defaultedgetype="directed">'
    '<nodes><node id="a"/><node id="b"/></nodes>'
    '<edges><edge id="0" source="a" target="b"/></edges></graph></gexf>'
)
BANNER = "%%MatrixMarket matrix coordinate pattern symmetric"

# Text with / between lines; its edges; its number of vertices; a word of the note, if any.
READINGS = [
    ("1 2", "1-2", 2, None),
    ("a#1 b/b c # note", "a#1-b b-c", 3, None),
    ("# Nodes: 3/0 1/1 0/1 1/1 2", "0-1 1-2", 3, "Merged 1 repeated edge. Dropped 1 self-loop"),
    ("% sym/% 2 4 4/1 2 5/2 3 1", "1-2 2-3", 4, None),
    ("% bip unweighted/1 1/1 2", "L1-R1 L1-R2", 3, "two sides"),
    ("1 2 {}/2 3 {'weight': 4, 'x': 1}", "1-2 2-3", 3, None),
    ("c d/d e/e c", "c-d d-e e-c", 3, None),
    ("Zoe\u0308 a/Zo\xeb\xa0b", "Zoë-a Zoë-b", 3, None),
    ("007 7", "007-7", 2, None),
    ("Source,Target,Weight/Ann_Lee,Bo,2", "Ann_Lee-Bo", 2, None),
    ("Id,Target,Source,Type/7,a,b,Undirected", "a-b", 2, "Ignored the columns"),
    ("Friends,,//source,target/a,b", "a-b", 2, "title"),
    ("node_1,node_2/1 2/2 3", "1-2 2-3", 3, None),
    ("left,right/1 2/2 3", "1-2 2-3", 3, "header"),
    ("who,whom,calls/a,b,3/b,c,1", "a-b b-c", 3, "header"),
    ("source target/source a", "source-target source-a", 3, None),
    ("i,j,value/1,2,1/1,3,0/2,3,0", "1-2", 3, "2 rows with the value 0"),
    ("sep=;/1;2;0,5/2;3;1,5", "1-2 2-3", 3, None),
    ("1 2 5/2 3 1/1 3 2", "1-2 2-3 1-3", 3, None),
    (",a,b,c/a,1,2,0/b,0,0,0/c,0,3,0", "a-b b-c", 3, "self-loop"),
    (",a,b/a,0,1/b,1,0", "a-b", 2, None),
    ("id,1,2,3/1,0,1,0/2,1,0,0/3,0,0,0", "1-2", 3, None),
    ("a,b,c/0,1,0/1,0,0/0,0,0", "a-b", 3, None),
    ("a b c/a 0 1 0/b 1 0 0/c 0 0 0", "a-b", 3, None),
    ("0,1,0/1,0,1/0,1,0", "0-1 1-2", 3, None),
    ("0 0 0 7/0 0 0 0/0 2 0 0/0 0 0 0", "0-3 1-2", 4, None),
    ("c hello/p ds 3 1/1 2", "1-2", 3, None),
    ("p tw 2 1/1 2", "1-2", 2, None),
    ("p ds 0 0", "", 0, None),
    ("p ds 3 3/1 2", "1-2", 3, "states 3 edges, but the file lists 1"),
    ("p edge 3 2/e 1 2/e 2 1", "1-2", 3, "Merged"),
    ("c no problem line/e 1 4", "1-4", 4, None),
    (f"{BANNER}/3 3 1/2 1", "1-2", 3, None),
    (f"{BANNER[1:]}/% 3 3 2/2 1/3 1", "1-2 1-3", 3, None),
    ("5 6/1 2/1 3/1 4/2 3/2 4/3 4", "1-2 1-3 1-4 2-3 2-4 3-4", 5, "size"),
    (
        "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ]/edge [ source 2 target 1 "
        "] ]",
        "1-2",
        2,
        "Merged",
    ),
    ("A_", "0-1", 2, None),
    (":An", "0-1", 2, None),
    (">>graph6<<A_", "0-1", 2, None),
    (
        '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b"}]}',
        "a-b",
        2,
        None,
    ),
]
REFUSALS = [
    ("", "empty"),
    ("1 2/3/4 5", "Line 2"),
    ("Ann Lee Bo", "Line 1"),
    ("1 2 3/2 3/3 4", "Line 2"),
    ('"a,b/c,d', "Line 1"),
    ("pupil,tutor/a,b/b,c/c,a", "header=True"),
    ("4 3/1 2/2 3/1 4", "header=True"),
    ("0 1 2/3 0 4/5 6 0", "format='matrix'"),
    (",x,y,z/a,1,0,1/b,0,1,1", "same names"),
    ("0 1 0 0 1/1 0 1 0 0/0 1 0 1 0", "not a square matrix"),
    ('a,b,"1,200"', "plain number"),
    ("p ds 3 1/1 4", "Line 2"),
    ("p ds 3 1/0 1", "from 1 to 3"),
    ("p cnf 3 1/1 -2 0", "SAT"),
    (f"{BANNER}/2 3 1/1 2", "square"),
    ("A_/A?/A_", "3 graphs.*index="),
    ("*Vertices 2/1 a/2 b/*Edges/1 2", "Pajek"),
    ("4 4/2 4/1 3/2 4/1 3", "METIS"),
    ("% comment/5 4/2 3 4 5/1/1/1/1", "METIS"),
    ("strict graph G {/a -- b/}", "DOT"),
    ("digraph{a->b}", "DOT"),
    ('{"a": ["b"]}', "node-link"),
    ('{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": 0}]}', "disagree"),
    ("[" * 5000, "nested"),
    ("graph [ " + "a [ " * 5000, "nested"),
    ("<graphml>" + "<a>" * 5000, "nested"),
    ('<!DOCTYPE g [<!ENTITY e "x">]><graphml>&e;', "entities"),
    ("<html><body>", "not GraphML"),
    ("a b/\0\1\2", "Line 2: binary"),
]


def edges(G):
    return {frozenset(map(str, edge)) for edge in G.edges}


def parse(text, name="graph", **options):
    return parse_graph(text.replace("/", "\n").encode(), name, **options)


@pytest.mark.parametrize(("text", "expected", "n", "note"), READINGS)
def test_readings(text, expected, n, note):
    G, notes = parse(text)
    assert (edges(G), len(G)) == ({frozenset(edge.split("-")) for edge in expected.split()}, n)
    assert note in " ".join(notes) if note else not notes


@pytest.mark.parametrize(("text", "cause"), REFUSALS, ids=lambda text: repr(text[:20]))
def test_refusals(text, cause):
    with pytest.raises(dl.InputError, match=cause):
        parse(text)


def test_arguments_settle_what_is_ambiguous():
    assert [parse("pupil,tutor/a,b/b,c/c,a", header=h)[0].size() for h in (True, False)] == [3, 4]
    assert [parse("4 3/1 2/2 3/1 4", header=h)[0].size() for h in (True, False)] == [3, 4]
    assert parse("4 3/1 2/2 3/1 4", "g.mtx")[0].size() == 3
    assert [len(parse("0 1 2/3 0 4/5 6 0", format=f)[0]) for f in ("matrix", "edgelist")] == [3, 5]
    assert parse("A_/A?", index=1)[0].size() == 0
    assert list(parse_graph("Łódź a".encode("cp1250"), "g", encoding="cp1250")[0]) == ["Łódź", "a"]


@pytest.mark.parametrize(
    "text", [GRAPHML.format(f'<graph edgedefault="directed">{ARC}</graph>'), GEXF]
)
def test_directed_xml_is_read_by_content_with_a_note(text):
    G, notes = parse_graph(text.encode(), "out.konect")
    assert edges(G) == {frozenset("ab")} and "directed" in notes[0]


def test_weights():
    assert parse("% sym/1 2 5")[0][1][2] == {"weight": 5}
    assert dict(parse("p edge 2 1/n 1 7/e 1 2")[0].nodes(data="weight")) == {1: 7, 2: 1}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_saved_another_way(encoding, separator, end):
    rows = ["Who knows whom", "", "SOURCE,TARGET", "Zoë,Ann Lee", ",", "Ann Lee,Bo", ""]
    G, _ = parse_graph(end.join(rows).replace(",", separator).encode(encoding), "g.csv")
    assert list(G.edges) == [("Zoë", "Ann Lee"), ("Ann Lee", "Bo")]


@pytest.mark.parametrize(
    "text",
    ["p ds 9000000000 1/1 2", "e 1 9000000000", f"{BANNER}/9000000000 9000000000 0", ":~~~~~~~~"],
)
def test_a_huge_claim_is_refused_without_allocating(text):
    tracemalloc.start()
    with pytest.raises(dl.InputError, match="limit"):
        parse(text)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5_000_000


def test_files(tmp_path, monkeypatch):
    (path := tmp_path / "g.txt").write_text("0 1\n1 0\n1 1\n")
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        assert dl.read_graph(path).size() == 1
    assert len(caught) == 1
    for bad, cause in (
        (tmp_path / "none", "Cannot read"),
        (tmp_path, "Cannot read"),
        (3, "file name"),
    ):
        with pytest.raises(dl.InputError, match=cause):
            dl.read_graph(bad)
    with pytest.raises(dl.InputError, match="gzip"):
        parse_graph(b"\x1f\x8b\x08", "g.gz")
    monkeypatch.setattr(reading, "MAX_BYTES", 5)
    with pytest.raises(dl.InputError, match="limit"):
        dl.read_graph(path)


PIECES = [
    b"",
    b"\n",
    b" ",
    b",",
    b'"',
    b"0",
    b"9",
    b"-1",
    b"%",
    b"#",
    b"\t",
    b"\xff",
    b"nan",
    b"p",
    b"\xc2\xb2",
]


@settings(max_examples=3000)
@given(
    st.sampled_from([row[0] for row in READINGS + REFUSALS if len(row[0]) < 200]),
    st.lists(st.tuples(st.integers(0, 80), st.integers(0, 5), st.sampled_from(PIECES)), max_size=4),
    st.sampled_from([None] * 12 + list(reading.FORMATS)),
    st.sampled_from([None, None, True, False]),
)
def test_damaged_input_gives_a_graph_or_an_input_error(text, damage, format, header):
    content = text.replace("/", "\n").encode()
    for start, length, piece in damage:
        start %= len(content) + 1
        content = content[:start] + piece + content[start + length :]
    try:
        G, _ = parse_graph(content, "g", format, header)
    except dl.InputError:
        return
    assert type(G) is nx.Graph and not nx.number_of_selfloops(G)

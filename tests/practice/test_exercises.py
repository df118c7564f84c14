"""The stubs and the worked solutions are taken from the lessons themselves."""

import re

import nbformat
import networkx as nx
import pytest

import degenlearn as dl
from degenlearn.course.lessons import find_lessons, lessons_folder
from degenlearn.practice import checking, exercises


def from_lessons():
    for path in find_lessons(lessons_folder()):
        cells = nbformat.read(path, 4).cells
        for i, cell in enumerate(cells):
            if call := re.search(r'^dl\.check\("(.*)", (\w+)\)', cell.source, re.MULTILINE):
                yield call[1], (call[2], cell.source, cells[i + 1].source)


LESSONS = dict(from_lessons())
# A plausible slip in each worked solution: what to replace, and by what.
SLIPS = {
    "1.1": ("ADHJLKIGCBEF", "ABCDEFGHIJKL"),
    "1.2": ("while weak", "if weak"),
    "1.3": ("u + d + 1", "u + d"),
    "2.1": ("2, 8, 9, 15", "6, 7, 10, 11"),
    "2.2": ("{v, *G[v]}", "set(G[v])"),
    "2.3": ("add_edge(0, 9)", "add_edge(0, 14)"),
    "3.1": ("BCEFGHIK", "BEGHI"),
    "3.2": (
        "k * len(black & {v, *G[v]}) >= len(black)",
        "len(black & {v, *G[v]}) >= len(black) // k",
    ),
    "3.3": ("{0}", "set(range(m + 1))"),
    "4.1": ("AEJL", "AEFJL"),
    "4.2": ("u != w and ", ""),
    "4.3": ("[u, (u, v), v]", "[u, v]"),
    "5.1": ('"ADqr"', '"Asqtr"'),
    "5.2": (">= weight[u]", "<= weight[u]"),
    "5.3": ('"x": 3', '"x": 1'),
    "6.1": ("0, 1, 2, 3, 8, 5", "0, 1, 2, 3, 4, 9"),
    "6.2": (" - chords", ""),
    "6.3": ("(2, n - 2)", "(n // 2, n - n // 2)"),
    "7.1": ("= 8", "= 7"),
    "7.2": ("nx.empty_graph(G.nodes)", "G.copy()"),
    "7.3": (", (v, u)", ""),
    "8.1": ("BEFGJ", "ABEFGJ"),
    "8.2": ("u in U or ", ""),
    "8.3": ("a / (a + b)", "b / (a + b)"),
    "9.1": ("3, 6, 9", "2, 5, 8"),
    "9.2": ("(colors[u] - colors[v]) % k in (1, k - 1)", "abs(colors[u] - colors[v]) == 1"),
    "9.3": ("G.add_edge(0, 2)", ""),
    "10.1": ('"abd"', '"ade"'),
    "10.2": ("return all(", "return any("),
    "10.3": ("(n - 1).bit_length()", "n.bit_length() - 1"),
    "11.1": ("my_slope = 2", "my_slope = 4"),
    "11.2": ("log(ys[-1] / ys[0]) / log(xs[-1] / xs[0])", "log(ys[-1]) / log(xs[-1])"),
    "11.3": ("(k + 1)", "k"),
}


def verdict(number, code):
    names = {"dl": dl, "nx": nx, "gallery": dl.gallery}
    exec(code, names)
    return dl.check(number, names[LESSONS[number][0]])


def solution(number):
    return re.search(r"Solution.*?```python\n(.*?)```", LESSONS[number][2], re.DOTALL)[1]


def test_every_lesson_from_1_to_11_has_three_with_hints():
    assert exercises.__all__
    assert (
        set(LESSONS)
        == set(checking.EXERCISES)
        == {f"{n}.{i}" for n in range(1, 12) for i in (1, 2, 3)}
    )
    assert all(help.count("<summary>Hint") >= 2 for *_, help in LESSONS.values())


@pytest.mark.parametrize("number", LESSONS)
def test_the_solution_passes_and_the_stub_and_a_slip_do_not(number):
    assert (right := verdict(number, solution(number))).status == "solved", right
    assert verdict(number, LESSONS[number][1]).status == "not attempted"
    before, after = SLIPS[number]
    assert before in solution(number)
    wrong = verdict(number, solution(number).replace(before, after))
    assert wrong.status == "not yet right" and "not of the kind" not in wrong.text


@pytest.mark.parametrize("number", LESSONS)
def test_nonsense_is_rejected_in_words(number):
    for answer in "?", 3.5, {(): 1}, lambda *_: "?", nx.DiGraph():
        assert dl.check(number, answer).status == "not yet right"


@pytest.mark.parametrize(
    ("body", "status", "sentence"),
    [
        ("pass", "not attempted", "not attempted"),
        ("return list(nx.k_core(G, c))", "solved", "list"),
        ("G.remove_node(0); return set()", "not yet right", "changed its input"),
        ("return G[99]", "not yet right", "KeyError at line 1 of core"),
        ("left = set(G)", "not yet right", "return missing"),
        ("return sum(1 for _ in iter(int, 1))", "not yet right", "never ends"),
        ("raise SystemExit", "not yet right", "SystemExit"),
    ],
)
def test_what_students_really_write(body, status, sentence, monkeypatch):
    monkeypatch.setattr(checking, "CALL_SECONDS", 1)
    found = verdict("1.2", f"def core(G, c): {body}")
    assert found.status == status and sentence in found.text


def test_the_summary_follows_the_latest_verdicts():
    for number, answer in ("7.1", 8), ("7.2", len), ("7.3", ...):
        dl.check(number, answer)
    assert (
        dl.summary(7).text == "1 of 3 solved.\n7.1: solved\n7.2: not yet right\n7.3: not attempted"
    )

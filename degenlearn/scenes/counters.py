"""Theorem 6: the counters fill beside the graph."""

from itertools import combinations
from math import comb
from typing import ClassVar

from degenlearn.algorithms.counter_tables import CounterRaised
from degenlearn.algorithms.counters import (
    CountersFinished,
    CountersStarted,
    CycleAssembled,
    OneSourceCycle,
    SourceTurn,
)
from degenlearn.algorithms.counters_c4 import C4Entry, C4Turn
from degenlearn.algorithms.counters_c5 import C5Entry, C5Turn, ChordCorrected
from degenlearn.scenes.canvas import around
from degenlearn.scenes.scene import Scene
from degenlearn.scenes.words import chain, count, name, names
from degenlearn.trace import Vertices

CODE = {
    3: "",
    4: """for each v and open pair u, w in N⁺(v):
  C1[u,w] += 1
  C2[u,w] += 1 per x in N⁺(v) with x→u,w
two sources: C(C1, 2) − C2 per pair
""",
    5: """for each w, and u not adjacent to it:
  B ← paths u←y→w;  A ← paths u←x←v→w
  S ← combinations with a chord at y
two sources: A·B − S per pair
""",
}
COLUMNS = {4: ("C1", "C2", "cycles"), 5: ("A", "B", "S", "cycles")}
MEANINGS = {
    "B": "B counts vertices that point to both sinks.",
    "A": "A counts induced paths u←x←v→w, which have two vertices between the sinks.",
    "X": "X counts vertices y that point to both sinks and to an x with x→u: future chords.",
}


class Counters(Scene):
    title = "Theorem 6"
    legend: ClassVar = {
        "a": "toward the later end",
        "r:focus": "has the turn",
        "r:option": "sinks",
        "e:focus": "counted now",
        "e:bad": "chord",
        "e:good": "induced cycle",
    }

    def on_counters_started(self, event: CountersStarted) -> None:
        self.k, self.d, self.total = event.k, event.d, 0
        self.entries: dict[tuple, dict[str, int]] = {}
        self.out = self.canvas.orient(event.order)
        self.code(f"orient the graph by peeling\n{CODE[self.k]}one source: search from each v")
        self.last_line = 1 + CODE[self.k].count("\n")
        self.add_cycles(0)
        sources = "A triangle has exactly one" if self.k == 3 else f"A C{self.k} has one or two"
        self.step(
            f"Each vertex has at most {count(self.d, 'out-neighbor')}. A source of a cycle is a "
            f"vertex whose two cycle edges both point away. {sources}. Vertices that cannot "
            "matter are skipped.",
            line=0,
        )

    def add_cycles(self, number: int) -> None:
        self.total += number
        self.variables(f"d = {self.d}", f"cycles = {self.total}")

    def write(self, pair: Vertices, **values: int) -> None:
        self.entries.setdefault(key := tuple(pair), {}).update(values)
        columns = COLUMNS[self.k]

        def cells(sinks: tuple) -> list:
            row = self.entries[sinks]
            return [names(sinks), *(row.get(c, "" if c == "cycles" else 0) for c in columns)]

        rows = list(self.entries)
        self.canvas.table(("sinks", *columns), rows, rows.index(key), cells)
        self.canvas.ring(pair, "option")

    def on_c4_turn(self, event: C4Turn) -> None:
        v, pairs = event.vertex, list(combinations(event.out_neighbors, 2))
        if not pairs:
            return
        choices = {
            names(pair): (False, "They are adjacent, which would be a chord.")
            if self.G.has_edge(*pair)
            else (True, f"{name(v)} points to both, and they are not adjacent.")
            for pair in pairs
        }
        choices["No pair"] = (not event.pairs, "A pair counts exactly if it is not adjacent.")
        if len(choices) <= 7:
            self.offer(f"For which pair does {name(v)} raise C1?", choices, focus=[v])
        self.canvas.ring([v], "focus")
        self.canvas.light((v, u) for u in event.out_neighbors)
        self.canvas.light((pair for pair in pairs if self.G.has_edge(*pair)), "bad")
        text = f"{name(v)} points to {names(event.out_neighbors)}. "
        if event.pairs:
            text += (
                f"Among them it finds {count(len(event.pairs), 'open pair')}: two that are not "
                "adjacent."
            )
        else:
            text += "Each two of them are adjacent, so it is a source of no induced C4."
        self.step(text, line=1)

    def on_c5_turn(self, event: C5Turn) -> None:
        if self.events and isinstance(self.events[0], CounterRaised):
            self.canvas.ring([event.vertex], "option")
            self.canvas.light((v, event.vertex) for v in event.in_neighbors)
            self.step(
                f"Now the pairs whose second sink w is {name(event.vertex)}. Both sources must "
                f"point to it, so they are among {names(event.in_neighbors)}.",
                line=1,
            )

    def on_counter_raised(self, event: CounterRaised) -> None:
        *_, u, w = event.entry
        v, x = (*event.by, *event.entry)[:2]
        sinks, counter = names([u, w]), event.counter
        if self.k == 5:
            shown = [*event.by, *event.entry]
            choices = {c: (c == counter, meaning) for c, meaning in MEANINGS.items()}
            self.offer(f"The ringed vertices raise a counter for {sinks}. Which?", choices, shown)
        edges, chords, line = [(v, u), (v, w)], [], 2
        text = f"{name(v)} points to both {sinks}, which are not adjacent."
        if counter == "C2":
            edges, chords, line = [*edges, (x, u), (x, w)], [(v, x)], 3
            text = (
                f"{name(x)} points to {sinks} too, but {chain([v, x])} is a chord of their 4-cycle."
            )
        elif counter == "X":
            chords = [(v, x)]
            text = (
                f"{name(v)} also points to {name(x)}: a chord for any long side through {name(x)}."
            )
        elif counter == "A":
            edges = [(v, x), (x, u), (v, w)]
            text = f"{name(u)}←{name(x)}←{name(v)}→{name(w)} is an induced path: a long side."
        self.write([u, w], **{counter: event.value})
        self.canvas.ring([v], "focus")
        self.canvas.light(edges)
        self.canvas.light(chords, "bad")
        rank = 2 if counter == "C2" else 1
        self.step(f"{text} So {counter} rises to {event.value}.", line, rank)

    def on_chord_corrected(self, event: ChordCorrected) -> None:
        u, x, v, w = event.path
        end = x if "x" in event.chord else v
        closers = [event.y]
        if event.y is None:
            closers = [y for y in self.G[x] if {x, u, w} <= set(self.out[y])]
        self.write([u, w], S=event.value)
        self.canvas.light([(u, x), (x, v), (v, w), *((y, s) for y in closers for s in (u, w))])
        self.canvas.light(((end, y) for y in closers), "bad")
        self.step(
            f"Closing {chain(event.path)} through {names(closers, 'or')} gives a 5-cycle with a "
            f"chord at {name(end)}. A·B will count it, so S rises to {event.value} to take it out "
            "again.",
            line=3,
            rank=2,
        )

    def on_c4_entry(self, event: C4Entry) -> None:
        reason = f"Any 2 of the {event.c1} close a 4-cycle. Take away those with a chord."
        work = f"C({event.c1}, 2) − {event.c2} = {comb(event.c1, 2)} − {event.c2}"
        self.read_entry(event.pair, event.cycles, work, reason)

    def on_c5_entry(self, event: C5Entry) -> None:
        reason = "Each long side and each short side close a 5-cycle. Take away those with a chord."
        self.read_entry(event.pair, event.cycles, f"{event.a}·{event.b} − {event.spoiled}", reason)

    def read_entry(self, pair: Vertices, cycles: int, work: str, reason: str) -> None:
        row = self.entries[tuple(pair)]
        known = ", ".join(f"{c} = {row.get(c, 0)}" for c in COLUMNS[self.k][:-1])
        prompt = f"{known}. How many induced C{self.k} have the sinks {names(pair)}?"
        self.offer_count(prompt, cycles, reason, list(pair))
        self.write(pair, cycles=cycles)
        self.add_cycles(cycles)
        text = f"{names(pair)} are the sinks of {work} = {count(cycles, 'induced cycle')}."
        self.step(text + " We know that without having listed one." * bool(cycles), line=4)

    def on_cycle_assembled(self, event: CycleAssembled) -> None:
        self.canvas.ring(event.pair, "option")
        self.canvas.edges(around(event.cycle), "good")
        self.step(
            f"That entry is positive, so a look at the in-neighbors of {names(event.pair)} must "
            f"turn up a cycle. Here it is: {chain(event.cycle)}.",
            line=4,
        )

    def on_source_turn(self, event: SourceTurn) -> None:
        v, found = event.vertex, self.take(OneSourceCycle)
        open_pair = any(not self.G.has_edge(*e) for e in combinations(event.out_neighbors, 2))
        if len(event.out_neighbors) < 2 or (self.k > 3 and not open_pair):
            return
        reason = (
            f"Follow the arrows from {name(v)} along two paths that meet, and watch for chords."
        )
        answers = {"Yes": (bool(found), reason), "No": (not found, reason)}
        self.offer(f"Is {name(v)} the only source of an induced C{self.k}?", answers, [v])
        for cycle in found:
            self.add_cycles(1)
            self.canvas.ring([v], "focus")
            self.canvas.ring([cycle.sink], "option")
            self.canvas.light(around(cycle.cycle), "good")
            text = (
                f"Two directed paths from {name(v)} meet at {name(cycle.sink)}, and there is no "
                "chord: "
            )
            self.step(text + f"{chain(cycle.cycle)} is an induced C{self.k}.", self.last_line, 1)
        if not found:
            self.canvas.ring([v], "focus")
            self.canvas.light((v, u) for u in event.out_neighbors)
            text = f"No two directed paths from {name(v)} meet in an induced C{self.k}. "
            self.step(text + f"Each step had at most {self.d} ways to go on.", self.last_line)

    def on_counters_finished(self, event: CountersFinished) -> None:
        text = f"Both kinds are ruled out. That proves that the graph has no induced C{self.k}."
        if self.total:
            text = (
                f"In all, {count(self.total, 'induced cycle')}: {event.one_source} with one source "
            )
            text += f"and {event.two_sources} with two."
        self.step(text)

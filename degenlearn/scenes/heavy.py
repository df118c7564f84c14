"""The two cases of Algorithm 1."""

from degenlearn.algorithms.heavy import HeavyFound, Placed, SplitStarted, Unplaced
from degenlearn.scenes.search_tree import SearchTree
from degenlearn.scenes.words import amount, braces, count, name, names
from degenlearn.trace import Label


class AlgorithmOne(SearchTree):
    def on_heavy_found(self, event: HeavyFound) -> None:
        black, k, heavy = event.black, event.k, list(event.heavy)
        line = f"{black}/{k} = {amount(round(black / k, 2))}"

        def why(v: Label) -> str:
            side = "at least" if v in heavy else "less than"
            return f"dominates {count(len(self.reach(v)), 'black vertex')}, {side} |B|/k = {line}."

        self.ask(f"|B| = {black} and k = {k}. Which vertices are heavy?", heavy, why, every=True)
        text = f"|B| = {black} is above (4d+2)k = {(4 * event.d + 2) * k}. If {count(k, 'vertex')} "
        text += f"can dominate them, one must take at least {line}. "
        if heavy:
            self.canvas.ring(heavy, "option")
            self.tree.branch(map(name, heavy))
            text += f"Only {names(heavy)} can, so there {'is' if len(heavy) == 1 else 'are'} "
            text += f"{count(len(heavy), 'branch')}."
        else:
            best = max(len(self.reach(v)) for v in self.G)
            text += f"No vertex dominates more than {best}, so this node fails."
        self.step(text, line=3, rank=2 * (len(self.chosen) > 0 and len(heavy) > 0))

    def on_split_started(self, event: SplitStarted) -> None:
        self.order, self.pieces_allowed = list(event.order), event.k
        self.placed: list[Placed] = []
        self.canvas.set("table", None)
        self.meanings["b"] = "piece"
        self.step(
            f"|B| = {len(self.order)} is at most (4d+2)k = {(4 * event.d + 2) * event.k}, too few "
            f"for Lemma 1. So we try to split the black vertices into {count(event.k, 'piece')}, "
            "each dominated by a single vertex. Those of low degree go first.",
            line=2,
        )

    def on_placed(self, event: Placed) -> None:
        v, index = event.vertex, self.order.index(event.vertex)
        again = len(self.placed) > index
        if not again:
            self.ask_piece(v)
        self.placed[index:] = [event]
        self.show_pieces(event.piece)
        self.canvas.ring(event.dominators, "option")
        self.canvas.ring([v], "focus")
        alone = sum(p.piece == event.piece for p in self.placed) == 1
        verb = "moves on to" if again else "opens" if alone else "joins"
        self.step(
            f"{name(v)} {verb} piece {event.piece + 1}. All of that piece can be dominated by "
            f"{names(event.dominators, 'or')}.",
            line=2,
            rank=1 if index == len(self.order) - 1 else 0,
        )

    def on_unplaced(self, event: Unplaced) -> None:
        last = self.run_of(event)[-1].vertex
        fresh = len(self.placed) <= self.order.index(event.vertex)
        self.show_pieces()
        self.canvas.ring([event.vertex], "bad")
        text = f"{name(event.vertex)} has no other piece to try. "
        if fresh:
            text = f"{name(event.vertex)} shares no dominator with any piece, and none is empty. "
        del self.placed[(index := self.order.index(last)) :]
        if index:
            text += (
                f"We go back to {name(self.order[index - 1])}, the latest with a piece left to try."
            )
        else:
            text += "Nor can any earlier vertex move, so every split is accounted for."
        self.step(text, line=2)

    def dominators_by_piece(self) -> dict[int, list[Label]]:
        return {placed.piece: list(placed.dominators) for placed in self.placed}

    def show_pieces(self, lit: int = -1) -> None:
        for placed in self.placed:
            self.canvas.badge(placed.vertex, placed.piece + 1, once=True)
        rows = [
            (piece + 1, sum(p.piece == piece for p in self.placed), braces(dominators, 3))
            for piece, dominators in self.dominators_by_piece().items()
        ]
        self.canvas.table(("piece", "size", "dominators"), rows, lit)

    def ask_piece(self, v: Label) -> None:
        pieces, own = self.dominators_by_piece(), {v, *self.canvas.neighbors(v)}
        choices = {}
        for piece, dominators in pieces.items():
            shared = [u for u in dominators if u in own]
            reason = f"{names(shared[:1])} dominates that piece and {name(v)} too."
            if not shared:
                reason = (
                    f"It needs {names(dominators, 'or')}, and {name(v)} is out of reach from there."
                )
            choices[f"Piece {piece + 1}"] = (bool(shared), reason)
        room = len(pieces) < self.pieces_allowed
        choices["An empty piece"] = (room, f"{len(pieces)} of {self.pieces_allowed} are in use.")
        if 0 < len(pieces) <= 6:
            self.offer(f"Which piece can take {name(v)}?", choices, focus=[v])

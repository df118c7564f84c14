"""The search tree under the graph. A small one is drawn whole; a large one folds."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from degenlearn.scenes.canvas import Frame

WIDTH, HEIGHT, ROWS = 900, 120, 6
GAP, LETTER = 6, 7.4
NEVER = 10**9


@dataclass(eq=False)
class Node:
    """A node is shown from step `born`, and is explored from step `entered` to step `left`."""

    number: int
    label: str
    parent: "Node | None"
    born: int
    entered: int = NEVER
    left: int = NEVER
    solved: int = NEVER
    size: int = 1
    depth: int = 0
    children: list["Node"] = field(default_factory=list)
    x: float | None = None

    def path(self) -> Iterator["Node"]:
        """Yield this node and its ancestors."""
        node: Node | None = self
        while node:
            yield node
            node = node.parent


class Tree:
    """Grown by a scene while it plays, and drawn afterwards, when its final shape is known."""

    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.current: Node | None = None
        self.history: list[Node | None] = []  # The current node at each step.

    def add(self, label: str) -> Node:
        node = Node(len(self.nodes), label, self.current, born=len(self.history))
        self.nodes.append(node)
        if self.current:
            self.current.children.append(node)
            node.depth = self.current.depth + 1
        return node

    def branch(self, labels: Iterable[str]) -> None:
        """Show the branches that are waiting below the current node."""
        for label in labels:
            self.add(label)

    def enter(self, label: str) -> None:
        """Go down to the next waiting branch, or to a new one."""
        waiting = (c for c in self.current.children if c.entered == NEVER) if self.current else ()
        self.current = next(iter(waiting), None) or self.add(label)
        self.current.entered = len(self.history)

    def leave(self, depth: int | None = None) -> None:
        """Go up one level, or until the next node entered will have this depth."""
        while (node := self.current) and (depth is None or node.depth >= depth):
            node.left, self.current = len(self.history), node.parent
            if node.parent:
                node.parent.size += node.size
            if depth is None:
                break

    def solve(self) -> None:
        for node in self.current.path() if self.current else ():
            node.solved = min(node.solved, len(self.history))

    def frames(self) -> Iterator[Frame]:
        """Yield the tree's part of the picture at every step."""
        whole: dict[Node, list[Node]] = {}
        for node in self.nodes:
            whole.setdefault(list(node.path())[-1] if node.depth < ROWS else node, []).append(node)
        deep = {list(node.path())[-1] for node in self.nodes if node.depth == ROWS}
        for root in whole:
            if root.depth == 0 and root not in deep and _span(root) <= WIDTH:
                _spread(root, 0, WIDTH)
        rise = min(34, (HEIGHT - 20) / max(1, min(ROWS - 1, self.height())))
        for step, current in enumerate(self.history):
            if current is None:
                yield {}
                continue
            path = list(current.path())
            if path[-1].x is None:
                spots = _folded(path, step, rise)
            else:
                nodes = (node for node in whole[path[-1]] if node.born <= step)
                spots = {n: (n.x or 0, 10 + n.depth * rise, n.label) for n in nodes}
            frame = {f"t:{node.number}": _box(node, spots, current, step) for node in spots}
            yield {**frame, "skip": min(current.left, len(self.history) - 1)}

    def height(self) -> int:
        return max((node.depth for node in self.nodes), default=0)


Spots = dict[Node, tuple[float, float, str]]


def _width(label: str) -> float:
    return round(len(label) * LETTER + 24)


def _span(node: Node) -> float:
    return max(_width(node.label) + GAP, sum(map(_span, node.children)))


def _spread(node: Node, left: float, width: float) -> None:
    node.x = left + width / 2
    total = sum(map(_span, node.children))
    used = min(width, 2.5 * total)
    left += (width - used) / 2
    for child in node.children:
        _spread(child, left, share := used * _span(child) / total)
        left += share


def _folded(path: list[Node], step: int, rise: float) -> Spots:
    """Show the last rows of the path with their siblings. A finished subtree is one box."""
    below = [child for child in path[0].children if child.born <= step]
    latest = next((child for child in reversed(below) if child.entered <= step), None)
    anchors = ([latest or below[0]] if below else []) + path
    spots: Spots = {}
    for row, anchor in enumerate(reversed(anchors[:ROWS])):
        siblings = (
            [n for n in anchor.parent.children if n.born <= step] if anchor.parent else [anchor]
        )
        labels = {
            n: n.label + f" +{n.size - 1}" * (n.left <= step and n.size > 1) for n in siblings
        }
        room = max(_width(label) for label in labels.values()) + GAP
        fit = int(WIDTH // room)
        first = max(0, min(siblings.index(anchor) - fit // 2, len(siblings) - fit))
        shown = siblings[first : first + fit]
        for i, node in enumerate(shown):
            x = WIDTH / 2 + (i - (len(shown) - 1) / 2) * min(1.6 * room, WIDTH / len(shown))
            spots[node] = (x, 10 + row * rise, labels[node])
    return spots


def _box(node: Node, spots: Spots, current: Node, step: int) -> list:
    x, y, label = spots[node]
    up_x, up_y, _ = spots.get(node.parent or node, (x, 0, ""))
    if node.solved <= step:
        status, label = "solved", f"✓ {label}"
    elif node.left <= step:
        status, label = "failed", f"✗ {label}"
    else:
        status = "waiting" if node.entered > step else "open"
    status += " current" * (node is current)
    jump = None if node.entered == NEVER else node.entered
    return [
        round(x),
        round(y),
        _width(spots[node][2]),
        label,
        status,
        round(up_x),
        round(up_y),
        jump,
    ]

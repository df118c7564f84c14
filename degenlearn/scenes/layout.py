"""Where the vertices go, on a canvas of fixed size whose y axis points down."""

import math
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from degenlearn.scenes.words import full_name, name
from degenlearn.trace import Label

WIDTH, HEIGHT = 600, 360
MARGIN = 14  # Room for rings, badges and notes.
MOST_LABELED = 80
LETTER = 0.6  # The width of an average letter, as a share of the font size.
STRETCH = 1.35  # How far a layout may be distorted to fill the canvas.


class Shape(NamedTuple):
    """A disc, or a pill if the label needs one. `rx` is half its width, `ry` half its height."""

    x: float
    y: float
    rx: float
    ry: float
    label: str
    name: str
    letters: float = 0  # The font size of the label.


def shape(v: Label, x: float, y: float, n: int) -> Shape:
    """Return the shape of v in a graph on n vertices."""
    if n > MOST_LABELED:
        radius = round(max(3, 70 / math.sqrt(n)), 1)
        return Shape(round(x, 1), round(y, 1), radius, radius, "", full_name(v))
    ry = 16 if n <= 20 else 12.5 if n <= 45 else 10
    label = name(v) if n <= 25 or len(name(v)) <= 7 else name(v)[:6] + "…"
    length = sum(2 if ord(c) > 0x2E80 else 1 for c in label)
    size = round(ry * 1.12 if length <= 2 else max(11, ry * 0.92), 1)
    rx = ry if length <= 2 else max(ry, length * size * LETTER / 2 + 6)
    return Shape(round(x, 1), round(y, 1), round(rx, 1), ry, label, full_name(v), size)


def place(G: nx.Graph) -> dict[Label, Shape]:
    """Lay out a simple graph, by its vertex attribute "pos" if every vertex has one."""
    if not G:
        return {}
    given = _points([pos for _, pos in G.nodes(data="pos")])
    if given is None and all(type(v) is tuple for v in G):
        given = _points(list(G))
    numbered = nx.empty_graph(len(G))
    number = {v: i for i, v in enumerate(G)}
    numbered.add_edges_from((number[u], number[v]) for u, v in G.edges)
    half = np.array([shape(v, 0, 0, len(G))[2:4] for v in G], float)
    points = _fit(_compute(numbered) if given is None else given * (1, -1), half)
    edges = np.array(numbered.edges if given is None and len(G) <= MOST_LABELED else [], int)
    for _ in range(150 if len(G) <= MOST_LABELED else 12):
        push = _apart(points, half) + _off_edges(points, half, edges)
        if not push.any():
            break
        points = np.clip(points + push, half + MARGIN, (WIDTH, HEIGHT) - half - MARGIN)
    return {v: shape(v, x, y, len(G)) for v, (x, y) in zip(G, points.tolist(), strict=True)}


def _points(values: list[Any]) -> np.ndarray | None:
    try:
        points = np.array(values, float)
    except (TypeError, ValueError):
        return None
    return points if points.shape == (len(values), 2) and np.isfinite(points).all() else None


def _compute(G: nx.Graph) -> np.ndarray:
    if 2 < len(G) <= 150 and nx.is_connected(G):
        positions = nx.kamada_kawai_layout(G)
    else:
        positions = nx.spring_layout(G, seed=1, method="energy" if len(G) > 2 else "force")
    points = np.array([positions[v] for v in G])
    points -= points.mean(axis=0)
    # The screen is wide, so turn the longest direction to lie along it.
    return np.asarray(points @ np.linalg.eigh(points.T @ points).eigenvectors[:, ::-1])


def _fit(points: np.ndarray, half: np.ndarray) -> np.ndarray:
    low, high = points.min(axis=0), points.max(axis=0)
    room = (WIDTH, HEIGHT) - 2 * (half.max(axis=0) + MARGIN + 2)
    scale = room / np.maximum(high - low, 1e-9)
    scale = np.minimum(scale, scale.min() * STRETCH)
    return np.asarray((points - (low + high) / 2) * scale + (WIDTH / 2, HEIGHT / 2))


def _apart(points: np.ndarray, half: np.ndarray) -> np.ndarray:
    """Push overlapping vertices apart, along the axis on which they overlap less."""
    n = len(points)
    offset = points[:, None] - points + 1e-3 * np.subtract.outer(range(n), range(n))[..., None]
    overlap = half[:, None] + half + half[0, 1] * 0.6 - abs(offset)
    collide = (overlap > 0).all(axis=2) & ~np.eye(n, dtype=bool)
    axis = np.eye(2)[overlap.argmin(axis=2)]
    return np.asarray((collide[..., None] * axis * np.sign(offset) * (overlap / 3 + 0.2)).sum(1))


def _off_edges(points: np.ndarray, half: np.ndarray, edges: np.ndarray) -> np.ndarray:
    """Nudge each vertex off the edges that pass under it, as they would seem to end there."""
    if not 0 < len(edges) <= 3 * len(points):
        return np.zeros_like(points)
    start, along = points[edges[:, 0]], points[edges[:, 1]] - points[edges[:, 0]]
    offset = points[:, None] - start
    part = (offset * along).sum(axis=2) / np.maximum((along**2).sum(axis=1), 1e-9)
    away = offset - part[..., None] * along + 1e-3
    distance = np.linalg.norm(away, axis=2)
    under = (part > 0.02) & (part < 0.98) & (distance < half[:, 1:] + 3)
    return np.asarray((under[..., None] * away / distance[..., None]).sum(axis=1) * 0.7)

"""The one palette of both painters. Its hues follow Okabe and Ito, and Paul Tol."""

from typing import NamedTuple

INK, GRAY, NOTE = "#1b1b1b", "#858585", "#fbe9a6"
FOCUS, OPTION, GOOD, BAD = "#e08a00", "#2b8ad6", "#009e73", "#dc4a1c"
SERIES = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555"]
_COLORS = ["#56b4e9", "#e69f00", "#f0e442", "#dd95bd", "#44bb99", "#ee8866"]
_COLORS += ["#bbcc33", "#99ddff", "#ffccd5", "#b3a6ee", "#d9c29a", "#bbbbbb"]

# The color of a vertex and of its label.
FILLS = {
    "plain": ("#d5e1ee", INK),
    "black": ("#000000", "#ffffff"),
    "white": ("#ffffff", INK),
    "chosen": ("#6fd9b4", INK),
    "gone": ("#ffffff", "#999999"),
    **{f"c{number}": (color, INK) for number, color in enumerate(_COLORS, 1)},
}


class Stroke(NamedTuple):
    color: str
    width: float
    dash: tuple[float, ...] = ()


RINGS = {
    "focus": Stroke(FOCUS, 3.5),
    "option": Stroke(OPTION, 3, (6, 3)),
    "good": Stroke(GOOD, 5),
    "bad": Stroke(BAD, 3.5, (2.5, 2.5)),
}
EDGES = {
    "plain": Stroke(GRAY, 1.4),
    "gone": Stroke(GRAY, 1),
    "focus": Stroke(FOCUS, 3),
    "watch": Stroke(OPTION, 3.5),
    "good": Stroke(GOOD, 4.5),
    "bad": Stroke(BAD, 3, (6, 3)),
}


def css() -> str:
    """Return the palette as CSS variables."""
    named = {
        "plain": GRAY,
        "note": NOTE,
        "focus": FOCUS,
        "option": OPTION,
        "good": GOOD,
        "bad": BAD,
    }
    rules = [".degenlearn{" + "".join(f"--{key}:{value};" for key, value in named.items()) + "}"]
    rules += [f".dl-f-{role}{{--fill:{a};--label:{b}}}" for role, (a, b) in FILLS.items()]
    for kind, strokes in ("r", RINGS), ("e", EDGES):
        for role, (color, width, dash) in strokes.items():
            dashes = " ".join(map(str, dash)) or "none"
            rules.append(f".dl-{kind}-{role}{{--stroke:{color};--width:{width};--dash:{dashes}}}")
    return "\n".join(rules)

"""The checks of the lessons' exercises. Importing a module registers its checks."""

from degenlearn.practice.exercises import coloring, cycles, dominating, reducing, timing

__all__ = ["coloring", "cycles", "dominating", "reducing", "timing"]

"""The widget in which the learner makes an algorithm's choices."""

from typing import Any

import networkx as nx

from degenlearn.graphs.checks import check_choice, check_whole
from degenlearn.practice.branch_task import Branch
from degenlearn.practice.color_tasks import Hash, Survive
from degenlearn.practice.tasks import Dominate, Peel, Reduce, Task
from degenlearn.scenes.film import Film
from degenlearn.trace import Label
from degenlearn.views.workbench import Workbench

TASKS: dict[str, type[Task]] = {
    "peel": Peel,
    "dominate": Dominate,
    "reduce": Reduce,
    "branch": Branch,
    "survive": Survive,
    "hash": Hash,
}


class Drive(Workbench):
    """A task to play, on G or on a graph dealt from `seed`.

    The tasks are "peel", "dominate", "reduce", "branch", "survive" and "hash".
    """

    kind = "drive"
    actions = ("Undo", "Start over", "New graph")

    def __init__(self, task: str, G: nx.Graph | None = None, *, seed: int = 0) -> None:
        check_choice(task, "task", TASKS)
        self.seed = check_whole(seed, "seed")
        self.task = TASKS[task](TASKS[task].deal(seed) if G is None else G)
        self.tools = self.task.tools
        self.states = [self.task.start()]
        super().__init__()

    @property
    def finished(self) -> bool:
        return self.task.finished(self.states[-1])

    def move(self, vertex: Label, tool: str | None = None) -> None:
        """Make a move as a click would. An illegal one raises `InputError` with the reason."""
        self.states.append(self.task.play(self.states[-1], vertex, tool))
        self.redraw()

    def act(self, message: dict[str, Any]) -> None:
        action = message["action"]
        if action == "pick":
            self.move(list(self.task.G)[message["id"]], message.get("tool"))
        elif action == "Undo":
            del self.states[max(1, len(self.states) - 1) :]
        elif action == "Start over":
            self.states.append(self.task.start())  # So that Undo brings the position back.
        elif action == "New graph":
            self.seed += 1
            self.task = type(self.task)(self.task.deal(self.seed))
            self.states = [self.task.start()]

    def picture(self) -> tuple[Film, int, bool]:
        return self.task.film(self.states[-1]), len(self.states) - 1, self.finished

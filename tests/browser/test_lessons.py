"""Every lesson, run in real JupyterLab."""

import pytest
from harness import go_to_step, press
from playwright.sync_api import expect

from degenlearn.course.lessons import find_lessons, lessons_folder

# Steps through everything, and returns the parts that do not fit their box at some step.
CLIPPED = """(root) => {
  const slider = root.querySelector("input[type=range]");
  const faults = new Set();
  const height = root.offsetHeight;
  for (let step = 0; step <= Math.min(200, slider.max); step++) {
    slider.value = step;
    slider.dispatchEvent(new Event("input"));
    for (const part of [root, ...root.querySelectorAll(".dl-text, .dl-side")]) {
      const over = [part.scrollHeight - part.clientHeight, part.scrollWidth - part.clientWidth];
      if (Math.max(...over) > 2 || root.offsetHeight !== height) faults.add(part.textContent);
    }
  }
  return [...faults];
}"""


@pytest.mark.parametrize("path", find_lessons(lessons_folder()), ids=lambda path: path.stem)
def test_a_lesson_runs_and_its_steppers_work_and_fit(lab, path):
    lab.run(path)
    steppers = 0
    for stepper in lab.steppers():
        steppers += 1
        press(stepper, "Next step")
        expect(stepper).to_have_attribute("data-step", "1")
        for width in "", "830px":  # The second is what is left beside the file browser.
            stepper.evaluate("(root, width) => { root.style.width = width; }", width)
            assert stepper.evaluate(CLIPPED) == []
        go_to_step(stepper, 0)
        view = lab.page.locator(".jp-NotebookPanel .jp-WindowedPanel-outer").bounding_box()
        assert stepper.bounding_box()["height"] <= view["height"]
    assert steppers or path.stem.startswith("11")

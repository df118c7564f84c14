"""The controls that need a kernel, in real JupyterLab."""

from harness import NOTEBOOK, accessibility_faults, go_to_step, press
from playwright.sync_api import expect

import degenlearn as dl

IMPORT = "import networkx as nx, degenlearn as dl\nfrom degenlearn import gallery\n"


def vertex(widget, name):
    return widget.locator(f'.dl-vertex[data-name="{name}"]')


def last_words(stepper):
    go_to_step(stepper, -1)
    return stepper.locator(".dl-text")


def test_keys_stay_in_the_stepper_and_the_kernel_hears_the_step(lab):
    lab.run(
        [IMPORT + "s = dl.Stepper(dl.record(dl.degeneracy, gallery.kite()), step=2)\ns", "pass"]
    )
    stepper, keyboard = lab.page.locator(".degenlearn-stepper"), lab.page.keyboard
    expect(stepper).to_have_attribute("data-step", "2")
    stepper.locator(".dl-title").click()
    for key in "d", "d", "a", "ArrowRight", "ArrowDown":
        keyboard.press(key)
    expect(stepper).to_have_attribute("data-step", "4")
    assert len(lab.cells()) == 2
    lab.page.wait_for_timeout(1000)  # The kernel is told once the stepping pauses.
    lab.page.evaluate(f"{NOTEBOOK}.content.widgets[1].model.sharedModel.setSource('s.step += 5')")
    lab.show_cell(1).locator(".jp-InputPrompt").click()
    lab.command("notebook:run-cell")
    expect(stepper).to_have_attribute("data-step", "9")
    lab.set_theme(dark=True)
    expect(stepper).to_have_css("background-color", "rgb(17, 17, 17)")
    stepper.locator(".dl-title").click()
    stepper.press("Shift+Enter")
    expect(stepper).to_have_attribute("data-step", "2")  # The cell ran again.


def test_the_panel_with_each_source_of_graphs(lab, tmp_path):
    page = lab.run(
        [IMPORT + "dl.Panel(dl.dominating_set, gallery.town(), k=3, method='minor')"]
    ).page
    stepper, title = (
        page.locator(".degenlearn-stepper"),
        page.locator(".degenlearn-stepper .dl-title"),
    )
    menu, k = page.get_by_role("combobox", name="graph"), page.get_by_role("spinbutton")
    page.get_by_role("combobox", name="method").select_option("degenerate")
    expect(title).to_have_text("Algorithm 1 · Town · k = 3")
    k.fill("-1")
    k.press("Enter")
    expect(page.get_by_role("alert").filter(has_text="whole number")).to_be_visible()
    menu.select_option("Petersen graph")
    expect(title).to_have_text("Algorithm 1 · Petersen graph · k = 3")

    menu.select_option("Paste an edge list…")
    page.get_by_role("textbox", name="edges").fill("a b\nb c")
    press(page, "Run on this graph")
    expect(title).to_contain_text("Pasted graph")

    menu.select_option("Upload a file…")
    (file := tmp_path / "friends.csv").write_text("Source;Target\nZoë;Bo\nBo;Al\n", "utf-16")
    with page.expect_file_chooser() as chooser:
        page.locator(".widget-upload").click()
    chooser.value.set_files(file)
    expect(title).to_contain_text("friends")
    expect(last_words(stepper)).to_contain_text("of size")
    expect(vertex(stepper, "Zoë")).to_be_visible()
    with page.expect_download() as download:
        press(page, "Download")
    assert "degenlearn-film" in download.value.path().read_text("utf-8")


def test_trials(lab):
    code = (
        "dl.Panel(dl.find_induced_cycle, gallery.wheel(), k=5, method='random', seed=0, keep=0.8)"
    )
    page = lab.run([IMPORT + code]).page
    stepper = page.locator(".degenlearn-stepper")
    go_to_step(stepper, 1)
    for button, ending in ("Another trial", "Undecided"), ("Run until found", "is an induced C5"):
        press(page, button)
        expect(stepper).to_have_attribute("data-step", "0")
        expect(last_words(stepper)).to_contain_text(ending)
    expect(page.get_by_role("spinbutton", name="seed")).to_have_value("1")
    coin = page.get_by_role("spinbutton", name="coin p")
    coin.fill("0.7")
    coin.press("Enter")
    expect(stepper.locator(".dl-vars")).to_contain_text("p = 0.7")


def test_a_driven_task_by_mouse_and_by_keyboard(lab):
    page = lab.run([IMPORT + "dl.Drive('dominate', nx.path_graph('abcdef'))"]).page
    drive = page.locator(".degenlearn-drive")
    for name in "ba":
        vertex(drive, name).click()
    expect(drive).to_have_attribute("data-moves", "2")
    press(drive, "Undo")
    expect(drive).to_have_attribute("data-moves", "1")
    vertex(drive, "e").click()
    expect(drive.locator(".dl-text")).to_contain_text("No smaller set exists")

    press(drive, "New graph")
    expect(drive.locator(".dl-vertex")).to_have_count(20)
    drive.focus()
    for key in ["Tab"] * 5 + ["Enter"]:
        page.keyboard.press(key)
    expect(drive).to_have_attribute("data-moves", "1")
    page.keyboard.press("Control+z")
    expect(drive).to_have_attribute("data-moves", "0")
    for moves in range(1, 21):
        page.keyboard.press("Enter")
        page.keyboard.press("ArrowRight")
        expect(drive).to_have_attribute("data-moves", str(moves))
    expect(drive).to_have_attribute("data-verdict", "right")
    assert len(lab.cells()) == 1 and accessibility_faults(page, ".degenlearn") == []


def test_draw_a_graph_and_solve_it(lab):
    page = lab.run([IMPORT + "dl.Panel(dl.dominating_set, nx.Graph(), k=1, weight='weight')"]).page
    page.get_by_role("combobox", name="graph").select_option("Draw a graph…")
    editor = page.locator(".degenlearn-editor")
    canvas = editor.locator(".dl-graph")
    for x in 350, 450, 550:
        canvas.click(position={"x": x, "y": 150})
    for name in "122331":
        vertex(editor, name).click()
    expect(editor.locator(".dl-title")).to_contain_text("n = 3 · m = 3")
    vertex(editor, 2).drag_to(canvas, target_position={"x": 450, "y": 300})
    press(editor, "Weight")
    editor.get_by_role("textbox").fill("0.5")
    vertex(editor, 3).click()
    expect(editor).to_have_attribute("data-moves", "8")
    assert accessibility_faults(page, ".degenlearn-editor") == []
    with page.expect_download() as download:
        press(editor, "Save")
    saved = dl.read_graph(download.value.path())
    assert saved.size() == 3 and saved.nodes[2]["pos"][1] < saved.nodes[1]["pos"][1]
    press(page, "Run on this graph")
    stepper = page.locator(".degenlearn-stepper")
    expect(stepper.locator(".dl-title")).to_contain_text("Your graph")
    expect(last_words(stepper)).to_contain_text("The answer is {3}")


def test_the_experiment_scales_up(lab):
    page = lab.run([IMPORT + "dl.ScaleUp(200)"]).page
    picture = page.locator("img.widget-image")
    before = picture.get_attribute("src")
    page.locator(".noUi-handle").press("ArrowRight")
    expect(page.locator(".widget-readout")).to_have_text("4,000")
    press(page, "Measure")
    expect(picture).not_to_have_attribute("src", before)


def test_a_long_search_shows_progress_and_can_be_interrupted(lab):
    long = "dl.dominating_set(nx.grid_2d_graph(30, 30), method='{}')"
    lab.open(
        [IMPORT + long.format("minor"), long.format("ilp"), "print(dl.degeneracy(gallery.kite()))"]
    )
    for index, bar in enumerate(["Searching with k", "HiGHS"]):
        cell = lab.show_cell(index)
        cell.locator(".jp-InputPrompt").click()
        lab.page.keyboard.press("Control+Enter")
        expect(cell.locator(".jp-OutputArea")).to_contain_text(bar)
        lab.command("notebook:interrupt-kernel")
        expect(cell.locator(".jp-OutputArea")).to_contain_text("The best set found has size")
        lab.wait_for_kernel()
    lab.show_cell(2).locator(".jp-InputPrompt").click()
    lab.command("notebook:run-cell")
    expect(lab.show_cell(2).locator(".jp-OutputArea")).to_contain_text("3")

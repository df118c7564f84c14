// A graph to act on. The kernel keeps the rules: this sends it clicks and draws what comes back.

import { Board } from "./board.js";
import { button, download, fullScreenButton, html, keepKeys } from "./dom.js";

function render({ model, el }) {
  const setup = JSON.parse(model.get("_view"));
  const board = new Board(`degenlearn-${setup.kind}`);
  const value = html("input", { type: "text", size: 8 });
  let tool = setup.tools[0];
  const send = (action, details) => model.send({ action, tool, value: value.value, ...details });

  const tools = setup.tools.map((name) =>
    button(name, () => {
      tool = name;
      markTool();
      send("tool");
    }),
  );
  const markTool = () => {
    for (const node of tools) node.setAttribute("aria-pressed", node.textContent === tool);
  };
  markTool();
  board.controls.append(...tools);
  if (setup.field) board.controls.append(html("label", {}, setup.field, value));
  board.controls.append(html("span", { class: "dl-gap" }));
  board.controls.append(...setup.actions.map((name) => button(name, () => send(name))));
  board.controls.append(fullScreenButton(board.root));
  board.graph.onBlank = (x, y) => send("blank", { x, y });
  board.graph.onDrop = (id, x, y) => send("drop", { id, x, y });
  board.root.addEventListener("keydown", (event) => {
    if (event.key === "z" && (event.ctrlKey || event.metaKey) && event.target !== value)
      send("Undo");
  });

  const draw = () => {
    const view = JSON.parse(model.get("_view"));
    const focused = board.root.contains(document.activeElement);
    board.describe(view);
    board.draw(view.frame);
    board.graph.allowPicking((id) => send("pick", { id }));
    // If the focused vertex was removed, the next key must not fall through to the notebook.
    if (focused && !board.root.contains(document.activeElement)) board.root.focus();
    board.root.classList.toggle("dl-no-side", !view.frame.code);
    Object.assign(board.root.dataset, { moves: view.moves, verdict: view.verdict });
  };
  model.on("change:_view", draw);
  model.on("msg:custom", download);
  el.append(board.root);
  draw();
  return keepKeys(board.root);
}

export default { render };

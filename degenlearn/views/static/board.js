// The box that steppers, driven tasks and the editor share. It draws any frame.

import { html, svg } from "./dom.js";
import { GraphView } from "./graph.js";

function swatch(role) {
  const [kind, value] = role.split(":");
  const disc = { x: 6, y: 3, width: 14, height: 14, rx: 7 };
  const tag = () => [svg("rect", disc), svg("text", { x: 13, y: 10 }, "1")];
  const parts = {
    f: () => svg("g", { class: `dl-f-${value}` }, svg("rect", { class: "dl-body", ...disc })),
    r: () => svg("rect", { class: `dl-ring dl-r-${value}`, ...disc }),
    e: () => svg("path", { class: `dl-edge dl-e-${value}`, d: "M3 10H23" }),
    a: () => svg("path", { class: "dl-edge", d: "M2 10H16M23 10L16 7V13Z" }),
    b: () => svg("g", { class: "dl-badge" }, ...tag()),
    n: () => svg("g", { class: "dl-note" }, ...tag()),
  };
  return svg("svg", { viewBox: "0 0 26 20", "aria-hidden": "true" }, parts[kind]());
}

export class Board {
  constructor(kind) {
    this.graph = new GraphView();
    this.drawn = {};
    this.onJump = null;
    const part = (name, attributes) => html("div", { class: `dl-${name}`, ...attributes });
    for (const name of ["title", "controls", "code", "vars", "table", "stages", "legend", "side"]) {
      this[name] = part(name);
    }
    this.text = part("text", { role: "status", "aria-live": "polite", tabindex: 0 });
    this.tree = svg("svg", { class: "dl-tree", viewBox: "0 0 900 120", role: "img" });
    this.tree.setAttribute("aria-label", "The search tree so far");
    this.side.append(this.code, this.vars, this.table);
    this.main = html("div", { class: "dl-main" }, this.graph.node, this.side);
    this.root = html("div", { class: `degenlearn ${kind}`, role: "group", tabindex: 0 });
    this.root.append(
      this.title,
      this.controls,
      this.main,
      this.text,
      this.stages,
      this.tree,
      this.legend,
    );
  }

  describe({ title, legend, has_tree }) {
    this.title.textContent = title;
    this.root.setAttribute("aria-label", title);
    this.root.classList.toggle("dl-has-tree", has_tree);
    this.legend.replaceChildren(
      ...legend.map(([role, text]) => html("span", {}, swatch(role), text)),
    );
  }

  changes(frame) {
    const keys = new Set();
    for (const key in frame) if (frame[key] !== this.drawn[key]) keys.add(key);
    for (const key in this.drawn) if (!(key in frame)) keys.add(key);
    return keys;
  }

  draw(frame, keys = this.changes(frame)) {
    this.drawn = frame;
    this.graph.update(frame, keys);
    if (keys.has("text")) this.text.textContent = frame.text ?? "";
    if (keys.has("code") || keys.has("line")) this.list(this.code, frame.code, frame.line);
    if (keys.has("stages") || keys.has("stage")) this.list(this.stages, frame.stages, frame.stage);
    if (keys.has("vars")) this.list(this.vars, frame.vars);
    if (keys.has("table")) this.drawTable(frame.table);
    if ([...keys].some((key) => key.startsWith("t:"))) this.drawTree(frame);
  }

  list(node, items = [], lit = -1) {
    const current = (i) => ({ "aria-current": i === lit ? "step" : null });
    node.replaceChildren(...items.map((item, i) => html("div", current(i), item)));
  }

  drawTable(table) {
    if (!table) return this.table.replaceChildren();
    const row = (cells, tag, lit) =>
      html(
        "tr",
        { "aria-current": lit ? "true" : null },
        ...cells.map((cell) => html(tag, {}, cell)),
      );
    const rows = table.rows.map((cells, i) => row(cells, "td", i === table.lit));
    this.table.replaceChildren(html("table", {}, row(table.head, "th"), ...rows));
  }

  drawTree(frame) {
    const keys = Object.keys(frame).filter((key) => key.startsWith("t:"));
    const [lines, boxes] = [[], []];
    for (const key of keys.sort()) {
      const [x, y, width, label, status, upX, upY, step] = frame[key];
      lines.push(svg("path", { d: `M${x} ${y}L${upX} ${upY}` }));
      const box = svg("rect", { x: x - width / 2, y: y - 8.5, width, height: 17, rx: 4 });
      const classes = status.replace(/\w+/g, "dl-$&");
      const group = svg(
        "g",
        { class: classes, "data-jump": step },
        box,
        svg("text", { x, y }, label),
      );
      if (step !== null) group.addEventListener("click", () => this.onJump?.(step));
      boxes.push(group);
    }
    this.tree.replaceChildren(...lines, ...boxes);
  }
}

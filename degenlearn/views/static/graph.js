// Draws the vertices and edges of a frame. The keys are described in scenes/canvas.py.

import { set, svg } from "./dom.js";

const [WIDTH, HEIGHT] = [600, 360];
const GLIDE_MS = 450;

// How far from its center a pill ends, in the direction (dx, dy).
function reach({ rx, ry }, dx, dy) {
  const straight = rx - ry;
  if (Math.abs(dx) * ry <= straight * Math.abs(dy)) return ry / Math.abs(dy);
  return straight * Math.abs(dx) + Math.sqrt(Math.max(0, ry ** 2 - (straight * dy) ** 2));
}

function pill({ x, y, rx, ry }, grow) {
  const [w, h] = [rx + grow, ry + grow];
  return { x: x - w, y: y - h, width: 2 * w, height: 2 * h, rx: h };
}

export class GraphView {
  constructor() {
    this.edgeLayer = svg("g", { "aria-hidden": "true" });
    this.vertexLayer = svg("g");
    this.node = svg("svg", { class: "dl-graph", viewBox: `0 0 ${WIDTH} ${HEIGHT}` });
    this.node.append(this.edgeLayer, this.vertexLayer);
    this.vertices = new Map();
    this.edges = new Map();
    this.onPick = this.onBlank = this.onDrop = null;
    this.allowPicking(null);
    set(this.node, {
      onpointerdown: (event) => this.press(event),
      onkeydown: (event) => this.key(event),
    });
  }

  // While `onPick` is set, the vertices are buttons that share one tab stop.
  allowPicking(onPick) {
    this.onPick = onPick;
    const label = onPick
      ? "The graph. Arrow keys move between vertices, Enter picks."
      : "The graph";
    set(this.node, { role: onPick ? "group" : "img", "aria-label": label });
    this.node.classList.toggle("dl-picking", Boolean(onPick));
    const shown = this.shown();
    const stop = shown.find((v) => v.group === document.activeElement) ?? shown[0];
    for (const vertex of this.vertices.values()) {
      const tabindex = vertex === stop ? 0 : -1;
      set(vertex.group, onPick ? { role: "button", tabindex } : { role: null, tabindex: null });
    }
  }

  shown() {
    return [...this.vertices.values()]
      .filter((v) => v.fill !== "hidden")
      .sort((a, b) => a.id - b.id);
  }

  update(frame, keys) {
    this.frame = frame;
    const [vertices, edges] = [new Set(), new Set()];
    for (const key of keys) {
      if (key[1] !== ":" || key[0] === "t") continue;
      ("ea".includes(key[0]) ? edges : vertices).add(key.slice(2));
    }
    for (const id of vertices) this.drawVertex(Number(id));
    for (const pair of edges) this.drawEdge(pair);
  }

  drawVertex(id) {
    const shape = this.frame[`p:${id}`];
    let vertex = this.vertices.get(id);
    if (!shape) {
      vertex?.group.remove();
      this.vertices.delete(id);
      return;
    }
    const [x, y, rx, ry, label, name, size] = shape;
    if (!vertex) {
      vertex = { id, x, y, home: [x, y], group: svg("g", { "data-id": id }), edges: new Set() };
      this.vertices.set(id, vertex);
      this.vertexLayer.append(vertex.group);
    }
    const [fill, ring, badge, note] = [..."frbn"].map((kind) => this.frame[`${kind}:${id}`]);
    Object.assign(vertex, { rx, ry, fill, name });
    const outline = (kind, grow) => svg("rect", { class: kind, ...pill({ x, y, rx, ry }, grow) });
    const writing = (text, size) =>
      svg("text", { class: "dl-label", x, y, "font-size": size }, text);
    const parts = [svg("title", {}, name), outline("dl-halo", 8)];
    if (ring) parts.push(outline(`dl-ring dl-r-${ring}`, ry > 8 ? 4.5 : 2.5));
    parts.push(outline("dl-body", 0));
    if (label) parts.push(writing(label, size));
    if (label && badge) parts.push(this.tag("dl-badge", badge, x + rx - 2, y - ry - 1, 1));
    if (label && note) parts.push(this.tag("dl-note", note, x - rx + 1, y - ry - 1, -1));
    if (!label && badge && ry >= 5) parts.push(writing(badge, ry * 1.4));
    vertex.group.replaceChildren(...parts);
    const state = [name, fill === "plain" || /^c\d/.test(fill) ? "" : fill, badge, note, ring];
    set(vertex.group, {
      class: `dl-vertex dl-f-${fill}`,
      "data-name": name,
      "aria-label": state.filter(Boolean).join(", "),
    });
    if (vertex.home[0] !== x || vertex.home[1] !== y) this.glide(vertex, x, y);
  }

  tag(kind, text, edge, y, side) {
    const rx = Math.max(8.5, text.length * 4.1 + 2);
    const x = edge + side * (rx - 6);
    const box = svg("rect", pill({ x, y, rx, ry: 8.5 }, 0));
    return svg("g", { class: kind }, box, svg("text", { x, y }, text));
  }

  drawEdge(pair) {
    const role = this.frame[`e:${pair}`];
    let ends = pair.split(":").map((id) => this.vertices.get(Number(id)));
    let path = this.edges.get(pair);
    if (!role || role === "hidden" || !ends.every(Boolean)) {
      path?.remove();
      this.edges.delete(pair);
      return;
    }
    if (!path) {
      path = this.edgeLayer.appendChild(svg("path", { "data-pair": pair }));
      this.edges.set(pair, path);
      for (const end of ends) end.edges.add(pair);
    }
    const arrow = this.frame[`a:${pair}`];
    if (arrow < 0) ends = ends.reverse();
    const [from, to] = ends;
    const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
    const [dx, dy] = [(to.x - from.x) / length || 1e-9, (to.y - from.y) / length];
    const at = (along, across = 0) =>
      `${(from.x + dx * along - dy * across).toFixed(1)} ${(from.y + dy * along + dx * across).toFixed(1)}`;
    let d = `M${at(0)}L${at(length)}`;
    if (arrow) {
      const [tip, size] = [length - reach(to, dx, dy) - 3, Math.min(8, to.ry * 0.7)];
      d = `M${at(0)}L${at(tip - size)}M${at(tip)}L${at(tip - size, size / 2.6)}L${at(tip - size, -size / 2.6)}Z`;
    }
    set(path, { d, class: `dl-edge dl-e-${role}` });
  }

  moveTo(vertex, x, y) {
    Object.assign(vertex, { x, y });
    // Only a vertex that is away from home has a transform: hundreds of them are slow to paint.
    const [dx, dy] = [x - vertex.home[0], y - vertex.home[1]];
    set(vertex.group, { transform: dx || dy ? `translate(${dx} ${dy})` : null });
    for (const pair of vertex.edges) this.drawEdge(pair);
  }

  glide(vertex, x, y) {
    const [x0, y0, start] = [vertex.x, vertex.y, performance.now()];
    const home = [x, y];
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    vertex.home = home;
    const tick = () => {
      if (vertex.home !== home) return;
      const part = still ? 1 : Math.min(1, (performance.now() - start) / GLIDE_MS);
      if (part < 1) requestAnimationFrame(tick);
      this.moveTo(vertex, x0 * (1 - part) + x * part, y0 * (1 - part) + y * part);
    };
    tick();
  }

  point(event) {
    const screen = new DOMPoint(event.clientX, event.clientY);
    const { x, y } = screen.matrixTransform(this.node.getScreenCTM().inverse());
    const within = (value, most) => Math.round(Math.max(16, Math.min(most - 16, value)));
    return [within(x, WIDTH), within(y, HEIGHT)];
  }

  vertexAt(event) {
    return this.vertices.get(Number(event.target.closest(".dl-vertex")?.dataset.id));
  }

  // A press that moves is a drag, and one that does not is a click.
  press(down) {
    if (down.button !== 0) return;
    const vertex = this.vertexAt(down);
    const listening = new AbortController();
    const options = { signal: listening.signal };
    let dragged = false;
    const move = (event) => {
      dragged ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > 5;
      if (dragged && vertex) this.moveTo(vertex, ...this.point(event));
    };
    const release = () => {
      listening.abort();
      if (dragged && vertex) this.onDrop?.(vertex.id, vertex.x, vertex.y);
      else if (vertex) this.onPick?.(vertex.id);
      else if (!dragged) this.onBlank?.(...this.point(down));
    };
    window.addEventListener("pointermove", move, options);
    window.addEventListener("pointerup", release, options);
    window.addEventListener("pointercancel", () => listening.abort(), options);
  }

  key(event) {
    const vertex = this.vertexAt(event);
    if (!vertex || !this.onPick || (event.shiftKey && event.key === "Enter")) return;
    const way = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (way && event.shiftKey) {
      const across = /Left|Right/.test(event.key);
      this.moveTo(vertex, vertex.x + 15 * way * across, vertex.y + 15 * way * !across);
      this.onDrop?.(vertex.id, vertex.x, vertex.y);
    } else if (way) {
      const shown = this.shown();
      shown.at((shown.indexOf(vertex) + way) % shown.length).group.focus({ preventScroll: true });
      this.allowPicking(this.onPick);
    } else if (event.key === "Enter" || event.key === " ") this.onPick(vertex.id);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}

// Building elements. Text only ever goes in as text nodes, so a label can never become markup.

const SVG = "http://www.w3.org/2000/svg";

export function set(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value === undefined || value === null) node.removeAttribute(name);
    else node.setAttribute(name, value);
  }
  return node;
}

export function html(tag, attributes = {}, ...children) {
  const node = set(document.createElement(tag), attributes);
  node.append(...children);
  return node;
}

export function svg(tag, attributes = {}, ...children) {
  const node = set(document.createElementNS(SVG, tag), attributes);
  node.append(...children);
  return node;
}

export function button(text, onclick, label) {
  return html("button", { type: "button", onclick, "aria-label": label, title: label }, text);
}

// JupyterLab reads plain keys as commands: "d d" would delete the cell that holds this widget.
// Keys with a modifier, such as Shift+Enter, still reach it. `onKey` hears each key before JupyterLab
// does, and saves its search for a shortcut if it stops the event. Returns a function to clean up.
export function keepKeys(root, onKey) {
  const guard = (event) => {
    if (!root.contains(event.target)) return;
    const theirs = event.ctrlKey || event.metaKey || (event.shiftKey && event.key === "Enter");
    const undo = event.key.toLowerCase() === "z";
    set(event.target, { "data-lm-suppress-shortcuts": theirs && !undo ? null : "true" });
    onKey?.(event);
  };
  window.addEventListener("keydown", guard, true);
  return () => window.removeEventListener("keydown", guard, true);
}

export function fullScreenButton(root) {
  const toggle = () =>
    document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen?.();
  return button("Full screen", toggle);
}

export function download({ name, text }) {
  const href = URL.createObjectURL(new Blob([text]));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

// Steps through a film in the browser. It runs as a widget, and in a page with no kernel.

import { Board } from "./board.js";
import { button, download, fullScreenButton, html, keepKeys } from "./dom.js";
import { Quiz } from "./quiz.js";

const SNAPSHOT_EVERY = 50;
const SPEEDS = { "½×": 4000, "1×": 2000, "2×": 1000, "4×": 400, "16×": 100 };

function apply(frame, delta) {
  for (const [key, value] of Object.entries(delta)) {
    if (value === null) delete frame[key];
    else frame[key] = value;
  }
}

export class Stepper {
  constructor(film, onChange = () => {}) {
    Object.assign(this, { film, onChange, last: film.steps.length - 1, snapshots: [{}] });
    this.board = new Board("degenlearn-stepper");
    this.board.describe(film);
    this.board.onJump = (step) => this.jump(step);
    this.root = this.board.root;
    this.root.classList.toggle("dl-no-graph", !("p:0" in film.steps[0]));
    this.root.classList.toggle("dl-no-side", !film.steps.some((step) => step.code || step.vars));
    this.buildControls();
    this.release = keepKeys(this.root, (event) => this.key(event));
    this.show(0);
  }

  buildControls() {
    this.playButton = button("Play", () => this.toggle());
    this.playButton.className = "dl-play";
    this.slider = html("input", { type: "range", min: 0, max: this.last, "aria-label": "Step" });
    this.slider.addEventListener("input", () => this.jump(Number(this.slider.value)));
    this.counter = html("span", { class: "dl-counter" });
    const options = Object.entries(SPEEDS).map(([text, value]) => html("option", { value }, text));
    this.speed = html("select", { "aria-label": "Speed" }, ...options);
    this.speed.value = SPEEDS["1×"];
    this.predict = html("input", { type: "checkbox", onchange: () => this.jump(this.step) });
    this.board.controls.append(
      button("|◀", () => this.jump(0), "First step"),
      button("◀", () => this.jump(this.step - 1), "Previous step"),
      this.playButton,
      button("▶", () => this.next(), "Next step"),
      button("▶|", () => this.jump(this.last), "Last step"),
      this.slider,
      this.counter,
      this.speed,
    );
    if (this.film.has_tree) this.board.controls.append(button("Skip subtree", () => this.skip()));
    if (Object.keys(this.film.questions).length) {
      this.board.controls.append(html("label", {}, this.predict, "Predict"));
    }
    this.board.controls.append(fullScreenButton(this.root));
  }

  // Frames are only ever built forward, so every way to a step gives one picture.
  frameAt(step) {
    const known = Math.min(Math.floor(step / SNAPSHOT_EVERY), this.snapshots.length - 1);
    const frame = { ...this.snapshots[known] };
    for (let at = known * SNAPSHOT_EVERY; at <= step; at++) {
      if (at === this.snapshots.length * SNAPSHOT_EVERY) this.snapshots.push({ ...frame });
      apply(frame, this.film.steps[at]);
    }
    return frame;
  }

  show(wanted) {
    this.quiz?.close();
    this.quiz = null;
    const step = Math.max(0, Math.min(this.last, wanted));
    if (step === this.step + 1 && this.board.drawn === this.frame) {
      apply(this.frame, this.film.steps[step]);
      this.board.draw(this.frame, new Set(Object.keys(this.film.steps[step])));
    } else {
      this.frame = this.frameAt(step);
      this.board.draw(this.frame);
    }
    this.step = step;
    this.slider.value = this.step;
    this.counter.textContent = `${this.step} / ${this.last}`;
    this.root.dataset.step = this.step;
    this.onChange(this);
  }

  jump(step) {
    this.pause();
    this.show(step);
  }

  skip() {
    this.jump(Math.max(this.frame.skip ?? 0, this.step + 1));
  }

  next() {
    this.pause();
    this.advance();
  }

  advance() {
    const question = this.predict.checked && this.film.questions[this.step];
    if (!question || this.quiz) return this.show(this.step + 1);
    this.quiz = new Quiz(this.board, question, this.frame, () => this.show(this.step + 1));
  }

  toggle() {
    if (this.timer) return this.pause();
    if (this.step === this.last) this.show(0);
    const tick = () => {
      this.advance();
      if (this.quiz || this.step === this.last || !this.root.isConnected) this.pause();
      else this.timer = setTimeout(tick, Number(this.speed.value));
    };
    this.playButton.textContent = "Pause";
    this.timer = setTimeout(tick, 200);
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = null;
    this.playButton.textContent = "Play";
  }

  key(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target === this.speed || event.target.matches(".dl-vertex")) return;
    const [back, forward] = [() => this.jump(this.step - 1), () => this.next()];
    const action = {
      ArrowLeft: back,
      ArrowUp: back,
      PageUp: back,
      ArrowRight: forward,
      ArrowDown: forward,
      PageDown: forward,
      Home: () => this.jump(0),
      End: () => this.jump(this.last),
      s: () => this.skip(),
      " ": event.target.matches("button, [type=checkbox]") ? null : () => this.toggle(),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }
}

// Turns each <script class="degenlearn-film"> of a page into a stepper.
export function mountAll() {
  for (const data of document.querySelectorAll("script.degenlearn-film")) {
    const stepper = new Stepper(JSON.parse(data.textContent));
    stepper.predict.checked = "predict" in data.dataset;
    data.after(stepper.root);
  }
}

function render({ model, el }) {
  let stepper;
  let pending;
  let own = false;
  // The kernel hears of a step only when the stepping pauses, which keeps its queue short.
  const report = (changed) => {
    if (changed !== stepper) return;
    clearTimeout(pending);
    pending = setTimeout(() => {
      own = true;
      model.set("step", changed.step);
      model.set("predict", changed.predict.checked);
      own = false;
      model.save_changes();
    }, 150);
  };
  const follow = () => {
    if (own) return;
    stepper.predict.checked = model.get("predict");
    if (model.get("step") !== stepper.step) stepper.jump(model.get("step"));
  };
  const stop = () => {
    clearTimeout(pending);
    stepper?.pause();
    stepper?.release();
  };
  const load = () => {
    stop();
    stepper = new Stepper(JSON.parse(model.get("_film")), report);
    el.replaceChildren(stepper.root);
  };
  // A new film starts at step 0, even if a step of the old one is still on its way to the kernel.
  model.on("change:_film", () => {
    const predict = stepper.predict.checked;
    load();
    stepper.predict.checked = predict;
    report(stepper);
  });
  model.on("change:step", follow);
  model.on("change:predict", follow);
  model.on("msg:custom", download);
  load();
  follow();
  return stop;
}

export default { render };

// Asks one question of a film. All answers and reasons come with it, so it needs no kernel.

import { button, html } from "./dom.js";

const HOW = {
  one: "Click a vertex.",
  all: "Click each of them (there may be none), then press Check.",
  choice: "",
};

export class Quiz {
  constructor(board, question, frame, onDone) {
    Object.assign(this, { board, question, frame, picked: new Set(), settled: false });
    this.feedback = html(
      "div",
      { class: "dl-feedback", role: "status", tabindex: 0 },
      HOW[question.kind],
    );
    const choices = (question.choices ?? []).map((text, i) => button(text, () => this.answer(i)));
    this.answers = html("div", { class: "dl-answers" }, ...choices);
    if (question.kind === "all") this.answers.append(button("Check", () => this.check()));
    this.onward = button("Continue", onDone);
    this.footer = html(
      "div",
      { class: "dl-answers" },
      button("Show me", () => this.reveal()),
    );
    const prompt = html("div", { class: "dl-prompt" }, question.prompt);
    this.card = html("div", { class: "dl-quiz", role: "group", "aria-label": question.prompt });
    this.card.append(prompt, this.answers, this.feedback, this.footer);
    board.side.prepend(this.card);
    board.root.classList.add("dl-asking");
    this.paint([]);
    if (question.kind !== "choice") board.graph.allowPicking((id) => this.pick(id));
    const first = board.graph.node.querySelector("[tabindex='0']") ?? choices[0];
    if (board.root.contains(document.activeElement)) first?.focus({ preventScroll: true });
  }

  close() {
    const { root } = this.board;
    if (root.contains(document.activeElement)) root.focus({ preventScroll: true });
    this.card.remove();
    root.classList.remove("dl-asking");
    this.board.graph.allowPicking(null);
  }

  // The step's own rings would be mistaken for hints, so only the question's are drawn.
  paint(ids, ring) {
    const frame = Object.fromEntries(
      Object.entries(this.frame).filter(([key]) => !key.startsWith("r:")),
    );
    for (const id of this.question.focus) frame[`r:${id}`] = "focus";
    for (const id of this.picked) frame[`r:${id}`] = "option";
    if (this.question.kind !== "choice") for (const id of ids) frame[`r:${id}`] = ring;
    this.board.draw(frame);
  }

  reason(id) {
    const { kind, why } = this.question;
    if (kind === "choice") return why[id];
    const [fact] = Object.entries(why).find(([, ids]) => ids.includes(id));
    return `${this.frame[`p:${id}`][5]} ${fact}`;
  }

  pick(id) {
    if (this.settled) return;
    if (this.question.kind === "one") return this.answer(id);
    if (!this.picked.delete(id)) this.picked.add(id);
    this.paint([]);
  }

  answer(id) {
    const right = this.question.right.includes(id);
    const tie = this.question.right.length > 1 ? " There are other right answers too." : "";
    if (right) this.settle(`Right. ${this.reason(id)}${tie}`, [id], "right");
    else this.say(`Not quite. ${this.reason(id)} Try again.`, [id], "wrong");
  }

  check() {
    const { right } = this.question;
    const extra = [...this.picked].find((id) => !right.includes(id));
    const missing = right.find((id) => !this.picked.has(id));
    if (extra !== undefined)
      this.say(`Not quite. ${this.reason(extra)} Try again.`, [extra], "wrong");
    else if (missing !== undefined)
      this.say(`One is missing. ${this.reason(missing)}`, [], "wrong");
    else
      this.settle(right.length ? "Right: exactly those." : "Right: there is none.", right, "right");
  }

  reveal() {
    const { kind, right, choices } = this.question;
    this.picked.clear();
    const lead =
      kind === "choice" ? `${right.map((i) => choices[i]).join(", or ")}.` : "See the rings.";
    this.settle(
      right.length ? `${lead} ${this.reason(right[0])}` : "There is none.",
      right,
      "shown",
    );
  }

  say(text, ids, verdict) {
    this.feedback.textContent = text;
    this.feedback.dataset.verdict = verdict;
    this.paint(ids, verdict === "wrong" ? "bad" : "good");
  }

  settle(text, ids, verdict) {
    this.settled = true;
    this.say(text, ids, verdict);
    this.footer.replaceChildren(this.onward);
    this.onward.focus({ preventScroll: true });
    this.answers.remove();
  }
}

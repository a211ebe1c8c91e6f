// The source: a plain text area over a coloured copy of its text.
import { byId, make } from "./page.js";

/** Longer text is shown without colours and line numbers, to keep typing quick. */
const LONGEST_COLOURED = 60_000;

const KEYWORDS =
  "size|param|output|import|let|var|fn|return|for|in|if|then|else|and|or|not|open|path|fill|stroke|with|width|dash|gap|ends|" +
  "translate|rotate|scale|around|move|line|quad|cubic|arc|spiral|radius|angle|add|hole|at";
const TOKEN = new RegExp(
  `(?<comment>//.*)|(?<colour>#\\w+)|(?<number>\\b\\d+(?:\\.\\d+)?(?:e-?\\d+|deg)?)|(?<keyword>\\b(?:${KEYWORDS})\\b(?![(.]))|\\w+|[^]`,
  "g",
);

function colourLine(line, wrong) {
  const parts = [...line.matchAll(TOKEN)].map((match) => {
    const kind = Object.keys(match.groups).find((name) => match.groups[name]);
    return kind ? make("span", { className: kind }, match[0]) : match[0];
  });
  return make("div", { className: wrong ? "wrong" : "" }, ...parts);
}

export class Editor {
  #area = byId("source");
  #wrongLines = new Set();

  constructor(onEdit) {
    this.#area.oninput = () => {
      this.#paint();
      onEdit();
    };
    this.#area.onscroll = () => {
      byId("colours").style.translate = `${-this.#area.scrollLeft}px ${-this.#area.scrollTop}px`;
    };
  }

  get text() {
    return this.#area.value;
  }

  set text(text) {
    if (text !== this.text) this.#area.value = text;
    this.#paint();
  }

  /** Problems in this text have a line; those of an imported file, or of the whole, have none. */
  showProblems(problems) {
    this.#wrongLines = new Set(problems.map((problem) => problem.line));
    const items = problems.map(({ line, column, message }) =>
      make(
        "li",
        {},
        make(
          "button",
          { onclick: () => line && this.#goTo(line, column) },
          line ? `Line ${line}: ${message}` : message,
        ),
      ),
    );
    byId("problems").replaceChildren(...items);
    this.#paint();
  }

  #goTo(line, column) {
    const at = this.text
      .split("\n", line - 1)
      .reduce((sum, before) => sum + before.length + 1, column - 1);
    this.#area.setSelectionRange(at, at);
    this.#area.focus();
  }

  #paint() {
    const plain = this.text.length > LONGEST_COLOURED;
    byId("editor").classList.toggle("plain", plain);
    const lines = plain ? [] : this.text.split("\n");
    byId("colours").replaceChildren(
      ...lines.map((line, i) => colourLine(line, this.#wrongLines.has(i + 1))),
    );
  }
}

// What the editor knows of .shape text: its tokens, indentation, names and help.
import {
  HighlightStyle,
  StreamLanguage,
  syntaxHighlighting,
  syntaxTree,
} from "@codemirror/language";
import { hoverTooltip } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { make } from "./page.js";

const WORD = /^[\p{L}_][\p{L}\p{N}\p{M}_]*/u;
const WORD_END = new RegExp(`${WORD.source.slice(1)}$`, "u");
const NUMBER = /^(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?(deg|°)?/i;
const DECLARATION =
  /\b(param|let|var|fn|path|pattern|for|as)\s+([\p{L}_][\p{L}\p{N}\p{M}_]*)(\([^()\n]*\))?/gu;

/** These cannot be names. */
const RESERVED = new Set("if then else and or not true false at path".split(" "));

/** Words within statements. Most are common names too, so only their place makes them keywords. */
const CLAUSES = new Set(
  (
    "in step label description group with width rule ends joins limit dash gap offset dashes trim " +
    "size font bold align spacing leading wrap fit as moves around radius angle over blur shadow"
  ).split(" "),
);

/** The last token tells what a word is: none begins a statement, and a value ends an expression. */
function readWord(stream, state, statements) {
  const word = stream.current();
  const isKeyword =
    RESERVED.has(word) ||
    (state.last === "none" && statements.has(word) && !stream.match(/^\s*=/, false)) ||
    (state.last === "value" && CLAUSES.has(word));
  state.last = isKeyword && !["true", "false", "bold"].includes(word) ? "sign" : "value";
  return isKeyword ? "keyword" : stream.peek() === "(" ? "variableName.function" : "variableName";
}

function readToken(stream, state, statements) {
  if (stream.sol() && !"([".includes(state.open.at(-1) ?? "{")) state.last = "none";
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return "comment";
  if (stream.match(WORD)) return readWord(stream, state, statements);
  state.last = "value";
  if (stream.match(NUMBER)) return "number";
  if (stream.match(/^#\w*/)) return "color";
  if (stream.match(/^"(\\.|[^"\\])*"?/)) return "string";
  if (stream.match(/^`[^`]*`?/)) return "variableName";
  const sign = stream.match("..") ? ".." : stream.next();
  if ("([{".includes(sign)) state.open += sign;
  if (")]}".includes(sign)) state.open = state.open.slice(0, -1);
  else state.last = "{;".includes(sign) ? "none" : "sign";
  return null;
}

const isProse = (state, at) => /comment|string/.test(syntaxTree(state).resolveInner(at, -1).name);

/** The names that a text declares, as completions. */
function ownNames(text) {
  const names = new Map();
  for (const [, kind, label, detail] of text.replaceAll(/\/\/.*/g, "").matchAll(DECLARATION)) {
    names.set(label, {
      label,
      detail: detail ?? ` ${kind}`,
      type: kind === "fn" ? "function" : "variable",
      boost: 1,
    });
  }
  return [...names.values()];
}

function complete(context, entries) {
  const word = context.matchBefore(WORD_END);
  const from = word?.from ?? context.pos;
  const line = context.state.doc.lineAt(from);
  const before = line.text.slice(0, from - line.from);
  const isNew = /\b(param|let|var|fn|for|part|output|handle|as)\s+$|[\d#]$|[^.]\.$/.test(before);
  if ((!word && !context.explicit) || isNew || isProse(context.state, context.pos)) return null;
  const begins = /(^|[{;])\s*$/.test(before);
  const builtIn = entries
    .filter(({ kind }) => begins || kind !== "statement")
    .map(({ kind, name, form, help }) => ({
      label: name,
      detail: form.slice(name.length),
      info: help,
      type: { statement: "keyword", value: "constant", function: "function" }[kind],
      boost: kind === "statement" ? 2 : 0,
    }));
  const clauses = /[\w)\]"]\s+$/.test(before) ? [...CLAUSES] : [];
  return {
    from,
    options: [
      ...ownNames(context.state.doc.toString()),
      ...builtIn,
      ...clauses.map((label) => ({ label, type: "keyword" })),
    ],
    validFor: /^[\p{L}\p{N}_]*$/u,
  };
}

/** A word may be a statement and a function too; its token says which is meant. */
function explain(view, at, entries) {
  const word = view.state.wordAt(at);
  if (!word || isProse(view.state, word.to)) return null;
  const name = view.state.sliceDoc(word.from, word.to);
  const isKeyword = syntaxTree(view.state).resolveInner(word.to, -1).name === "keyword";
  const line = view.state.doc.lineAt(at);
  const begins = /(^|[{;])\s*$/.test(line.text.slice(0, word.from - line.from));
  const isOwn = ownNames(view.state.doc.toString()).some(({ label }) => label === name);
  const found = entries.filter(
    (entry) =>
      entry.name === name &&
      (entry.kind === "statement" ? isKeyword && begins : !isKeyword && !isOwn),
  );
  const rows = found.flatMap(({ form, help }) => [make("code", {}, form), make("p", {}, help)]);
  const create = () => ({ dom: make("div", { className: "help" }, ...rows) });
  return found.length ? { pos: word.from, end: word.to, above: true, create } : null;
}

/** @param entries the server's reference: each built-in's kind, name, form and help */
export function shapeLanguage(entries) {
  const statements = new Set(entries.filter((e) => e.kind === "statement").map((e) => e.name));
  const language = StreamLanguage.define({
    name: "shape",
    startState: () => ({ open: "", last: "none" }),
    token: (stream, state) => readToken(stream, state, statements),
    indent: (state, text, { unit }) =>
      unit * Math.max(0, state.open.length - /^\s*[)\]}]/.test(text)),
    languageData: {
      commentTokens: { line: "//" },
      closeBrackets: { brackets: ["(", "[", "{", '"', "`"] },
      indentOnInput: /^\s*[)\]}]$/,
      autocomplete: (context) => complete(context, entries),
    },
  });
  const colours = HighlightStyle.define([
    ...["comment", "keyword", "number", "string", "color"].map((name) => ({
      tag: tags[name],
      class: `token-${name}`,
    })),
    { tag: tags.function(tags.variableName), class: "token-call" },
  ]);
  return [
    language,
    syntaxHighlighting(colours),
    hoverTooltip((view, at) => explain(view, at, entries)),
  ];
}

// Ties the page together: the source gives versions, the controls give values, and both are drawn.
import { Exports } from "./exports.js";
import { Handles } from "./handles.js";
import { ask, byId, complain, guarded, make, newestOnly, post } from "./page.js";
import { Panel, readParameter } from "./panel.js";
import { Picture, readFrame } from "./picture.js";
import { Presets } from "./presets.js";
import { keyOf, Source } from "./source.js";
import { Stage } from "./stage.js";
import { States } from "./states.js";
import { Timeline } from "./timeline.js";
import { Values } from "./values.js";

const GONE = 410;

let source;

/** The last version that compiled, with its text if it came from one. */
let shape;

/** The area of the last frame. */
let shown;

/** The first and last of the lines whose drawing is outlined, if any are. */
let lit;

/** Tells of the picture, until the next one. */
const say = (text) => (byId("message").textContent = text);

const redraw = newestOnly(guarded(draw, say));
const relight = newestOnly(guarded(light, say));
const values = new Values();
const panel = new Panel(values);
const stage = new Stage(redraw, guarded(pick));
const picture = new Picture(byId("picture"));
const highlight = new Picture(byId("highlight"));
const handles = new Handles(stage, values, redraw);
const timeline = new Timeline(values);
const states = new States(stage, values, redraw);
const presets = new Presets(values, call);
const exports = new Exports(values, call);

/** Whether values are being taken from a frame, which then needs no other after it. */
let answering = false;
values.addEventListener("change", () => answering || redraw());

/** Posts to a route about the present version and values. */
async function call(route, members) {
  const send = () => post(route, { version: shape.version, values: values.changes(), ...members });
  if (!shape) throw new Error("There is no picture yet: mend the source first.");
  try {
    return await send();
  } catch (error) {
    if (error.status !== GONE) throw error;
    await source.revive(shape);
    return send();
  }
}

const geometry = ({ width, height, scale, x, y }) => ({ width, height, scale, x, y });

async function draw() {
  if (!shape) return;
  const [began, drawn] = [performance.now(), shape];
  const size = values.parameters.find((p) => p.name === "size" && p.type === "point");
  const area = stage.area(
    (size ? values.get(size) : shape.extent).map((side) => (side > 0 ? side : 1)),
  );
  const [drag, play] = [handles.take(), states.take()];
  const frame = await readFrame(
    await call("frame", { ...geometry(area), since: picture.frame, drag, play }),
  );
  picture.show(area, frame);
  shown = area;
  if (drawn !== shape) return;
  answering = true;
  if (drag) values.set(Object.entries(frame.dragged), drag.gesture);
  if (play) values.play(states.show(frame));
  answering = false;
  stage.showMarkers(area, frame.typedOutputs);
  handles.show(area, frame);
  panel.showOutputs(frame.typedOutputs);
  say([...shape.warnings, ...frame.warnings].join("\n"));
  byId("status").textContent =
    `${frame.engine} · evaluate ${frame.evaluateMicros.toFixed(1)} µs · draw ${(frame.drawMicros / 1000).toFixed(2)} ms · ` +
    `${area.width}×${area.height} on screen in ${(performance.now() - began).toFixed(1)} ms`;
  byId("stage").dispatchEvent(new CustomEvent("drawn", { detail: frame }));
  if (lit) relight();
}

function point(lines) {
  lit = lines;
  relight();
}

/** Outlines what the lit lines draw. */
async function light() {
  const [area, [first, last] = []] = [shown, lit];
  const draws = shape?.drawingLines.some((line) => line >= first && line <= last);
  if (area && draws && shape.text === source.editor.text) {
    highlight.show(
      area,
      await readFrame(await call("highlight", { ...geometry(area), first, last })),
    );
    byId("highlight").hidden = !lit;
  } else {
    byId("highlight").hidden = true;
  }
}

/** Lines belong to a version that was compiled from the text as it is now. */
async function requireCompiled() {
  if (shape?.text !== source.editor.text) await source.compile();
  if (shape?.text !== source.editor.text) throw new Error("Mend the source's errors first.");
}

async function pick([x, y]) {
  if (!shape || !source.file.shown) return;
  await requireCompiled();
  const { line, place } = await (await call("line", { x, y, scale: stage.zoom })).json();
  if (line) source.editor.goTo(line);
  point(line ? [line, line] : undefined);
  if (place) complain(`That is drawn at ${place}`);
}

async function writeDefaults() {
  await requireCompiled();
  const { text: before } = shape;
  const changes = values.changes();
  const { text, written, left } = await (await call("defaults", { values: changes })).json();
  if (before !== source.editor.text) return;
  await source.edit(text);
  values.replace(Object.entries(changes).filter(([name]) => !written.includes(name)));
  complain(left.join("\n"));
}

function onOpen(file) {
  shape = undefined;
  lit = undefined;
  timeline.stop();
  values.open(keyOf(file));
  stage.fit();
  exports.open(file);
  guarded(() => presets.open(file))();
  for (const button of byId("gallery").children) {
    button.ariaCurrent = button.title === file.id;
    if (button.title === file.id) button.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

function onVersion(version, text) {
  const isFirst = !shape;
  shape = { ...version, text };
  values.parameters = shape.parameters.map(readParameter);
  panel.show(shape.extent);
  for (const part of [handles, timeline, states]) part.offer(shape);
  values.stopPlaying();
  const still = matchMedia("(prefers-reduced-motion)").matches || "time" in values.changes();
  if (isFirst && shape.film && shape.states.length === 0 && !still) timeline.play();
}

async function start() {
  const [{ files, builtIn }, { entries }] = await Promise.all([
    ask("files", {}),
    ask("reference", {}),
  ]);
  source = new Source(entries, { onOpen, onVersion, onPoint: point });
  const chosen = () => files.find((id) => `#${id}` === location.hash) ?? files[0];
  window.onhashchange = guarded(() => source.load(chosen()));
  for (const id of builtIn ? files : []) {
    const image = make("img", {
      loading: "lazy",
      fetchPriority: "low",
      src: `thumbnail/${id}`,
      alt: id,
    });
    byId("gallery").append(
      make("button", { title: id, onclick: () => (location.hash = id) }, image),
    );
  }
  await guarded(() => source.load(chosen()))();
  await source.follow();
}

for (const action of ["pointerdown", "keydown"]) {
  window.addEventListener(
    action,
    (event) => {
      complain("");
      if (lit && !event.target.closest?.("#source")) point();
    },
    true,
  );
}
byId("write-defaults").onclick = guarded(writeDefaults);
guarded(start)();

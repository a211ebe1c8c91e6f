// Ties the page together: which file is open, which version of it is drawn, and saving.
import { Controls, isPosition } from "./controls.js";
import { Editor } from "./editor.js";
import { showCommand, showPresets, wireKeeping } from "./keeping.js";
import { ask, byId, download, make, newestOnly, post } from "./page.js";
import { Stage } from "./stage.js";

const POLL_MILLISECONDS = 300;
const CONFLICT = 409;
const GONE = 410;
const MOST_OUTPUTS = 200;

/** The open file as it was last read or saved. */
let file;

/** The last version that compiled, and the text that it came from if that was edited here. */
let shape;

/** Edits of gallery shapes that are not showing. */
const drafts = new Map();

/** Tells of the picture, until the next one. */
const say = (text) => (byId("message").textContent = text);

/** Tells of an action that failed, until the user's next one. */
const complain = (text) => (byId("failure").textContent = text);

const isEdited = () => file !== undefined && editor.text !== file.text;

function guarded(action, report = complain) {
  return async (...values) => {
    try {
      await action(...values);
    } catch (error) {
      report(error.message);
    }
  };
}

const redraw = newestOnly(guarded(draw, say));
const recompile = newestOnly(guarded(compile));
const controls = new Controls(() => {
  byId("presets").value = "";
  redraw();
});
const stage = new Stage(redraw);
const editor = new Editor(() => {
  byId("edited").hidden = !isEdited();
  recompile();
});

async function draw() {
  if (!shape) return;
  const began = performance.now();
  const size = shape.parameters.find((p) => p.name === "size" && p.kind === "point");
  const request = stage.request(
    (size ? controls.get(size) : shape.extent).map((side) => (side > 0 ? side : 1)),
  );
  const changes = controls.changes();
  const { width, height, scale, x, y } = request;
  let buffer;
  try {
    buffer = await (
      await post("frame", {
        version: shape.version,
        values: Object.fromEntries(changes),
        width,
        height,
        scale,
        x,
        y,
      })
    ).arrayBuffer();
  } catch (error) {
    if (error.status !== GONE) throw error;
    // Other tabs have pushed this version out of the server's memory.
    accept(
      await ask(shape.text === undefined ? "open" : "compile", { file: file.id, text: shape.text }),
      shape.text,
    );
    return;
  }
  const length = new DataView(buffer).getInt32(0, true);
  const frame = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, length)));
  const outputs = Object.entries(frame.outputs);
  stage.show(request, new Int32Array(buffer, 4 + length), outputs);
  showOutputs(outputs);
  showCommand(file, changes);
  say([...file.warnings, ...frame.warnings].join("; "));
  byId("status").textContent =
    `${frame.engine} · evaluate ${frame.evaluateMicros.toFixed(1)} µs · draw ${(frame.drawMicros / 1000).toFixed(2)} ms · ` +
    `${width}×${height} on screen in ${(performance.now() - began).toFixed(1)} ms`;
  byId("stage").dispatchEvent(new CustomEvent("drawn", { detail: changes }));
}

function showOutputs(outputs) {
  const short = (value) => (typeof value === "number" ? Number(value.toPrecision(5)) : value);
  const rows = outputs
    .slice(0, MOST_OUTPUTS)
    .flatMap(([name, lanes]) => [
      make("dt", {}, name),
      make("dd", {}, lanes.map(short).join(", ")),
    ]);
  byId("outputs").replaceChildren(
    ...(rows.length ? rows : [make("dt", {}, "This shape has none.")]),
  );
}

/** Shows a version's problems, or else switches to it. The last good picture stays meanwhile. */
function accept(result, text) {
  editor.showProblems(result.problems);
  if (result.version !== undefined) {
    shape = { ...result, text };
    controls.show(shape.parameters, shape.extent);
    stage.offerHandles(
      shape.parameters.filter((p) => isPosition(p, shape.extent)),
      controls,
    );
    redraw();
  }
}

async function compile() {
  const { id } = file;
  const { text } = editor;
  const result = await ask("compile", { file: id, text });
  if (id === file.id) accept(result, text);
}

async function load(id) {
  const result = await ask("open", { file: id });
  if (id !== file?.id) {
    shape = undefined;
    controls.replace([]);
    stage.fit();
  }
  file = result.file;
  editor.text = drafts.get(id) ?? file.text;
  drafts.delete(id);
  byId("name").textContent = file.name;
  document.title = `${file.name} · PathVM`;
  byId("save").textContent = file.savable ? "Save" : "Download";
  byId("conflict").hidden = true;
  byId("edited").hidden = !isEdited();
  for (const button of byId("gallery").children) button.ariaCurrent = button.title === id;
  accept(result);
  if (isEdited()) recompile();
  await showPresets(file, controls, guarded);
}

async function save(force) {
  const { text } = editor;
  if (!file.savable) {
    download(new Blob([text]), `${file.stem}.shape`);
    return;
  }
  try {
    Object.assign(file, await ask("save", { file: file.id, text, stamp: file.stamp, force }), {
      text,
    });
    byId("conflict").hidden = true;
    byId("edited").hidden = !isEdited();
  } catch (error) {
    if (error.status !== CONFLICT) throw error;
    byId("conflict").hidden = false;
  }
}

/** Asking, and not watching, also notices editors that save by renaming. */
async function poll() {
  const before = file.stamp;
  const now = await ask("stamp", { file: file.id });
  if (before !== file.stamp || now.stamp === "") return;
  if (now.stamp !== before && isEdited()) {
    byId("conflict").hidden = false;
    byId("keep-mine").hidden = !file.savable;
  } else if (now.stamp !== before || now.imports !== file.imports) {
    file.imports = now.imports;
    await (isEdited() ? recompile() : load(file.id));
  }
}

async function start() {
  const { files, builtIn } = await ask("files", {});
  const chosen = () =>
    files.find((id) => `#${id}` === location.hash) ?? files.find((id) => id === "gear") ?? files[0];
  for (const id of builtIn ? files : []) {
    byId("gallery").append(
      make(
        "button",
        { title: id, onclick: () => (location.hash = id) },
        make("img", { src: `thumbnail/${id}`, alt: id }),
      ),
    );
  }
  window.onhashchange = guarded(() => {
    if (isEdited()) drafts.set(file.id, editor.text);
    return load(chosen());
  });
  await guarded(load)(chosen());
  while (!builtIn && file) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    await guarded(poll)();
  }
}

for (const action of ["pointerdown", "keydown"])
  window.addEventListener(action, () => complain(""), true);
byId("reset").onclick = () => controls.replace([]);
byId("save").onclick = guarded(() => save(false));
byId("keep-mine").onclick = guarded(() => save(true));
byId("take-theirs").onclick = guarded(() => load(file.id));
window.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s") {
    event.preventDefault();
    byId("save").click();
  }
});
window.addEventListener(
  "beforeunload",
  (event) => (isEdited() || drafts.size > 0) && event.preventDefault(),
);
wireKeeping(() => ({ file, shape }), controls, guarded);
guarded(start)();

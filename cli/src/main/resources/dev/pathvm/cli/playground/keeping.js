// Ways to keep the present state: presets, exports, and the command that reproduces it.
import { ask, byId, download, make, post } from "./page.js";

const quote = (word) => (/^[\w./=,+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export function showCommand(file, changes) {
  const settings = changes.flatMap(([name, value]) => ["--set", `${name}=${value}`]);
  byId("command").value = [
    "pathvm",
    "render",
    ...file.arguments,
    "-o",
    `${file.stem}.png`,
    ...settings,
  ]
    .map(quote)
    .join(" ");
}

/** The gallery is inside the jar, so its presets stay in the browser. */
async function presetsOf(file, added) {
  if (!file.builtIn)
    return new Map(Object.entries(await ask("presets", { file: file.id, ...added })));
  const presets = new Map(JSON.parse(localStorage.getItem(file.id) ?? "[]"));
  if (added)
    localStorage.setItem(file.id, JSON.stringify([...presets.set(added.name, added.values)]));
  return presets;
}

export async function showPresets(file, controls, guarded, added) {
  const presets = await presetsOf(file, added);
  const list = byId("presets");
  list.replaceChildren(
    make("option", { value: "" }, "Presets"),
    ...[...presets.keys()].map((name) => make("option", { value: name }, name)),
  );
  list.value = added?.name ?? "";
  list.onchange = guarded(() => {
    const name = list.value;
    if (!name) return;
    const unused = controls.replace(Object.entries(presets.get(name)));
    list.value = name;
    if (unused.length) throw new Error(`no parameter takes this preset's ${unused.join(", ")}`);
  });
}

/**
 * @param state returns the file and the version of its shape
 * @param guarded wraps an action so that its failure is shown
 */
export function wireKeeping(state, controls, guarded) {
  const values = () => Object.fromEntries(controls.changes());
  byId("preset-form").onsubmit = guarded(async (event) => {
    event.preventDefault();
    await showPresets(state().file, controls, guarded, {
      name: byId("preset-name").value.trim(),
      values: values(),
    });
    byId("preset-name").value = "";
  });
  for (const button of document.querySelectorAll("[data-format]")) {
    button.onclick = guarded(async () => {
      const { file, shape } = state();
      const response = await post("export", {
        version: shape.version,
        values: values(),
        format: button.dataset.format,
      });
      download(await response.blob(), `${file.stem}.${button.dataset.format}`);
    });
  }
  byId("copy").onclick = guarded(() => {
    byId("command").select();
    return navigator.clipboard.writeText(byId("command").value);
  });
}

// The present state as a file, or as the command that draws it.
import { byId, complain, download, guarded } from "./page.js";

const quote = (word) => (/^[\w./=,+:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export class Exports {
  #file;
  #values;

  /** @param call posts to a route about the present version of the shape */
  constructor(values, call) {
    this.#values = values;
    values.addEventListener("change", () => this.#showCommand());
    byId("scale").oninput = () => this.#showCommand();
    for (const button of document.querySelectorAll("[data-format]")) {
      button.onclick = guarded(async () => {
        const { format } = button.dataset;
        const name = `${this.#file.stem}.${format}`;
        button.disabled = true;
        try {
          const response = await call("export", { format, scale: Number(byId("scale").value) });
          download(await response.blob(), name);
          const lost = decodeURIComponent(
            response.headers.get("PathVM-Warnings").replaceAll("+", " "),
          );
          if (lost) complain(`${name}: ${lost}`);
        } finally {
          button.disabled = false;
        }
      });
    }
    byId("copy").onclick = guarded(() => {
      byId("command").select();
      return navigator.clipboard.writeText(byId("command").value);
    });
  }

  open(file) {
    this.#file = file;
    this.#showCommand();
  }

  #showCommand() {
    if (!this.#file) return;
    const scale = Number(byId("scale").value);
    const words = [
      ...["pathvm", "render", ...this.#file.arguments, "-o", `${this.#file.stem}.png`],
      ...(scale > 0 && scale !== 1 ? ["--scale", String(scale)] : []),
      ...Object.entries(this.#values.changes()).flatMap(([name, value]) => [
        "--set",
        `${name}=${value}`,
      ]),
    ];
    byId("command").value = words.map(quote).join(" ");
  }
}

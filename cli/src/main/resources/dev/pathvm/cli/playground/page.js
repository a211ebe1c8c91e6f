// Small helpers for the page and the server. Text from a shape only ever becomes a text node.

export const byId = (id) => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Posts JSON. An answer other than success throws, with the server's explanation. */
export async function post(route, body) {
  let response;
  try {
    response = await fetch(route, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
  } catch (cause) {
    throw new Error("The playground has stopped. Start it again, then reload this page.", {
      cause,
    });
  }
  if (!response.ok) {
    throw Object.assign(new Error(await response.text()), { status: response.status });
  }
  return response;
}

export const ask = async (route, body) => (await post(route, body)).json();

export function download(blob, name) {
  const link = make("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Wraps a job so that it never overlaps itself, and runs once more if it was asked for meanwhile. */
export function newestOnly(job) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await job();
      }
    } finally {
      running = false;
    }
  };
}

/** Calls back with each movement of a pointer that went down on the element. */
export function onDrag(element, moved) {
  element.addEventListener("pointerdown", (down) => {
    if (down.button !== 0) return;
    down.stopPropagation();
    element.setPointerCapture(down.pointerId);
    let last = down;
    element.onpointermove = (now) => {
      moved(now.clientX - last.clientX, now.clientY - last.clientY, now);
      last = now;
    };
  });
  element.addEventListener("lostpointercapture", () => (element.onpointermove = null));
}

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export function onArrows(element, moved) {
  element.addEventListener("keydown", (event) => {
    if (Object.hasOwn(ARROWS, event.key)) {
      event.preventDefault();
      event.stopPropagation();
      moved(...ARROWS[event.key].map((step) => step * (event.shiftKey ? 10 : 1)));
    }
  });
}

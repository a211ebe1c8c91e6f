// Small helpers for the page and the server. Text from a shape only ever becomes a text node.
import { make } from "./web/controls.js";

export { make };

export const byId = (id) => document.getElementById(id);

/** The status of an answer that something has been written by someone else. */
export const CONFLICT = 409;

/** Tells of an action that failed or lost something, until the user's next one. */
export const complain = (text) => (byId("failure").textContent = text);

/** Wraps an action so that its failure is shown. */
export function guarded(action, report = complain) {
  return async (...values) => {
    try {
      await action(...values);
    } catch (error) {
      report(error.message);
    }
  };
}

/** Posts JSON, or a file. An answer other than success throws, with the server's explanation. */
export async function post(route, body) {
  const isFile = body instanceof Blob;
  let response;
  try {
    response = await fetch(route, {
      method: "POST",
      headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
      body: isFile ? body : JSON.stringify(body),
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

/** Keeps something while the tab lives; undefined forgets it. Returns whether there was room. */
export function remember(key, value) {
  try {
    sessionStorage.removeItem(key);
    if (value !== undefined) sessionStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function recall(key) {
  try {
    return JSON.parse(sessionStorage.getItem(key)) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * Wraps a job so that it never overlaps itself, and runs once more if it was asked for meanwhile.
 * Each call resolves when the last run has ended.
 */
export function newestOnly(job) {
  let running;
  let wanted = false;
  const run = async () => {
    try {
      // Whatever else the present event changes goes into the same run.
      await null;
      while (wanted) {
        wanted = false;
        await job();
      }
    } finally {
      running = undefined;
    }
  };
  return () => {
    wanted = true;
    return (running ??= run());
  };
}

/** A pointer that has gone no further than so many pixels is still clicking. */
const CLICK_REACH = 3;

/**
 * Follows a pointer that went down on the element.
 *
 * @param moved gets each movement, and its event
 * @param ended gets the event, and whether it was only a click
 */
export function onDrag(element, { moved, ended, reach = CLICK_REACH }) {
  element.addEventListener("pointerdown", (down) => {
    if (down.button > 1 || !down.isPrimary) return;
    down.stopPropagation();
    element.setPointerCapture(down.pointerId);
    let last = down;
    element.onpointermove = (now) => {
      const [dx, dy] = [now.clientX - last.clientX, now.clientY - last.clientY];
      if (!now.isPrimary || (last === down && Math.hypot(dx, dy) <= reach)) return;
      moved(dx, dy, now);
      last = now;
    };
    element.onpointerup = element.onpointercancel = (up) => {
      element.onpointermove = element.onpointerup = element.onpointercancel = null;
      ended(up, last === down && up.type === "pointerup");
    };
  });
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

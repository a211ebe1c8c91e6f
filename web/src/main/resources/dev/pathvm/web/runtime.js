// Starts the WebAssembly module, once for all shapes. The bundle defines these:
/* global MODULE, TeaVM */

const TOO_OLD =
  "This browser cannot make the picture move: that needs WebAssembly GC, as in Chrome 119, " +
  "Firefox 120, Safari 18.2 and later.";

/** A module of one empty struct type, which only an engine with garbage collection accepts. */
const NEEDS_GC = [0, 97, 115, 109, 1, 0, 0, 0, 1, 3, 1, 95, 0];

let started;

async function start() {
  if (!globalThis.WebAssembly?.validate(new Uint8Array(NEEDS_GC))) throw new Error(TOO_OLD);
  const text = atob(MODULE);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return (await TeaVM.wasmGC.load(await new Response(unpacked).arrayBuffer())).exports;
}

async function download(address) {
  const name = address.startsWith("data:") ? "the shape" : address;
  const response = await fetch(address).catch(() => {
    const hint = location.protocol === "file:" ? ": a page on disk needs a data: address" : "";
    throw new Error(`${name} cannot be fetched${hint}`);
  });
  if (!response.ok) throw new Error(`${name} cannot be fetched: status ${response.status}`);
  return new Int8Array(await response.arrayBuffer());
}

/** Gives the Stage (see Stage.java) of the .pvm file at an address. */
export async function openStage(address) {
  const [runtime, file] = await Promise.all([(started ??= start()), download(address)]);
  return runtime.open(file);
}

// Starts the WebAssembly module, once for all shapes. The bundle defines these:
/* global MODULE, TeaVM */

const TOO_OLD =
  "This browser cannot show the live picture: that needs WebAssembly GC and exceptions, as in " +
  "Chrome 137, Firefox 131, Safari 18.4 and later.";

/** A module with a struct type and a try_table, the newest features that TeaVM's code uses. */
const PROBE = [
  ...[0, 97, 115, 109, 1, 0, 0, 0],
  ...[1, 6, 2, 95, 0, 96, 0, 0],
  ...[3, 2, 1, 1],
  ...[10, 8, 1, 6, 0, 31, 64, 0, 11, 11],
];

let started;

async function start() {
  if (!globalThis.WebAssembly?.validate(new Uint8Array(PROBE))) throw new Error(TOO_OLD);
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

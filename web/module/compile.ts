import { describe } from "./error.js";

// A module of one function: try, catch_all, end; i32.const 0, i8x16.splat, drop.
const FEATURE_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 13, 1, 11, 0, 6, 64, 25, 11, 65, 0, 253, 15,
  26, 11,
];

export function canRunCore(): boolean {
  return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(FEATURE_PROBE));
}

async function readFile(url: URL): Promise<BufferSource> {
  // Put together at run time, so that browser bundlers do not look for it.
  const name = ["node:fs", "promises"].join("/");
  const files = (await import(name)) as { readFile(url: URL): Promise<BufferSource> };
  return files.readFile(url);
}

async function fetchAndCompile(url: URL): Promise<WebAssembly.Module> {
  if (url.protocol === "file:") return WebAssembly.compile(await readFile(url));
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  // Streaming insists on a MIME type that many servers do not send.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

export async function compile(url: URL): Promise<WebAssembly.Module> {
  if (!canRunCore()) throw new Error("Pensio needs WebAssembly with SIMD and exception handling.");
  try {
    return await fetchAndCompile(url);
  } catch (cause) {
    throw new Error(`Could not load ${url.href}: ${describe(cause)}`, { cause });
  }
}

import type { Factory } from "./instance.js";
import type { Commands } from "./types/index.js";

/** One WebAssembly build of the core. Bundlers find its files by the literal form of the URLs. */
export interface Binary {
  wasm(): URL;
  worker(): URL;
  factory(): Promise<{ default: Factory }>;
}

export const calculator: Binary = {
  wasm: () => new URL(CALCULATOR_WASM, import.meta.url),
  worker: () => new URL(CALCULATOR_WORKER, import.meta.url),
  factory: () => import("wasm:calculator"),
};

const binaries: Record<keyof Commands, Binary> = {
  project: calculator,
  annuity: calculator,
  assumptions: calculator,
};

/** An unknown command goes to the calculator, which refuses it by name. */
export function binaryFor(command: keyof Commands): Binary {
  return Object.hasOwn(binaries, command) ? binaries[command] : calculator;
}

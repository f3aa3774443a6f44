import type { Factory } from "./instance.js";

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

const workbench: Binary = {
  wasm: () => new URL(WORKBENCH_WASM, import.meta.url),
  worker: () => new URL(WORKBENCH_WORKER, import.meta.url),
  factory: () => import("wasm:workbench"),
};

/** The calculator's build has only what members need. The workbench's has every command, and reads files. */
export function binaryFor(command: string, withFiles: boolean): Binary {
  return !withFiles && ["project", "annuity", "assumptions"].includes(command) ? calculator : workbench;
}

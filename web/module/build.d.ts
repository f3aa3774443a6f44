// What scripts/bundle.mjs supplies.

/** File names beside the bundle. They carry a hash, so that two releases are never mixed. */
declare const CALCULATOR_WASM: string;
declare const CALCULATOR_WORKER: string;
declare const WORKBENCH_WASM: string;
declare const WORKBENCH_WORKER: string;

declare module "wasm:*" {
  const factory: import("./instance.js").Factory;
  export default factory;
}

declare module "*.css" {
  const text: string;
  export default text;
}

/** One instance of the C++ core. `run` answers with a result or with `{"errors": [...]}`. */
export interface Instance {
  run(command: string, request: string, onProgress: (fraction: number) => boolean): string;
}

export type Factory = (options: {
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
}) => Promise<Instance>;

export function instantiate(factory: Factory, module: WebAssembly.Module): Promise<Instance> {
  return new Promise((resolve, reject) => {
    factory({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then(done).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

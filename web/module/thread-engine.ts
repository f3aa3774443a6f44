import type { Binary } from "./binaries.js";
import type { Engine } from "./engine.js";
import { describe, failure } from "./error.js";
import { instantiate, runCall, type Instance } from "./instance.js";

/** Runs the core in the calling thread. */
export async function startInThread(binary: Binary, module: WebAssembly.Module): Promise<Engine> {
  const { default: factory } = await binary.factory();
  let instance: Instance | undefined = await instantiate(factory, module);

  return {
    async run(command, request, { files, onProgress, signal }) {
      instance ??= await instantiate(factory, module);
      // An exception must not unwind through C++, so the caller's is held until the core has stopped.
      const thrown: unknown[] = [];
      let answer: string;
      try {
        answer = runCall(instance, { command, request, files }, (fraction) => {
          try {
            onProgress?.(fraction);
          } catch (error) {
            thrown.push(error);
          }
          return thrown.length === 0 && !signal?.aborted;
        });
      } catch (trap) {
        instance = undefined;
        throw failure("internal", describe(trap));
      }
      if (thrown.length > 0) throw thrown[0];
      return answer;
    },
    close() {
      instance = undefined;
    },
  };
}

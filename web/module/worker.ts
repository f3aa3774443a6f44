import { describe } from "./error.js";
import { instantiate, runCall, type Call, type Factory, type Instance } from "./instance.js";

export type ToWorker = { module: WebAssembly.Module } | Call;
export type FromWorker = { progress: number } | { answer: string } | { fault: string };

const PROGRESS_INTERVAL_MS = 50;

/** The worker's side: answers the compiled module with an empty text, and each request with its result. */
export function serve(factory: Factory): void {
  const send: (message: FromWorker) => void = (message) => postMessage(message);
  let instance: Instance;

  async function answer(message: ToWorker): Promise<string> {
    if ("module" in message) {
      instance = await instantiate(factory, message.module);
      return "";
    }
    let reportedAt = -Infinity;
    return runCall(instance, message, (progress) => {
      if (progress === 1 || performance.now() - reportedAt >= PROGRESS_INTERVAL_MS) {
        reportedAt = performance.now();
        send({ progress });
      }
      return true;
    });
  }

  onmessageerror = () => send({ fault: "The worker could not read its message." });
  onmessage = ({ data }: MessageEvent<ToWorker>) => {
    answer(data).then(
      (text) => send({ answer: text }),
      (error) => send({ fault: describe(error) }),
    );
  };
}

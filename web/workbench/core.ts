import { load, type Pensio } from "../module/pensio.js";

let loading: Promise<Pensio> | undefined;

/** The module, loaded at first use, and again after a load that failed. */
export function core(): Promise<Pensio> {
  loading ??= load({ worker: true }).catch((cause: unknown) => {
    loading = undefined;
    throw cause;
  });
  return loading;
}

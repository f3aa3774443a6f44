import type { ErrorCode, RequestError } from "./types/index.js";

/** A refused, cancelled or failed run. `errors` lists every fault. */
export class PensioError extends Error {
  override readonly name = "PensioError";

  constructor(readonly errors: RequestError[]) {
    super(errors.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join("\n"));
  }
}

export function failure(code: ErrorCode, message: string): PensioError {
  return new PensioError([{ field: "", code, message }]);
}

export function cancelled(): PensioError {
  return failure("cancelled", "The run was cancelled.");
}

export function describe(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}

import { failure, PensioError } from "./error.js";
import type { RequestError } from "./types/index.js";

const MAX_DEPTH = 32;

/** Says what a value is if JSON would drop it, or turn it into null or {}. */
function unrepresentable(value: unknown): string | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? undefined : String(value);
  if (typeof value === "string" || typeof value === "boolean" || value === null) return undefined;
  if (typeof value !== "object") return value === undefined ? "undefined" : `a ${typeof value}`;
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  return kind === "Object" || kind === "Array" ? undefined : `a ${kind}`;
}

function findFaults(value: unknown, field: string, depth: number, faults: RequestError[]): void {
  if (depth > MAX_DEPTH) {
    throw failure("tooLarge", `The request is circular, or nested more than ${MAX_DEPTH} deep.`);
  }
  const found = unrepresentable(value);
  if (found) {
    faults.push({
      field,
      code: "wrongType",
      message: `Must be a finite number or other JSON, not ${found}.`,
    });
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) findFaults(item, `${field}/${index}`, depth + 1, faults);
  } else if (typeof value === "object" && value !== null) {
    for (const [key, item] of Object.entries(value)) {
      const escaped = key.replaceAll("~", "~0").replaceAll("/", "~1");
      if (item !== undefined) findFaults(item, `${field}/${escaped}`, depth + 1, faults);
    }
  }
}

/** The request as JSON text. A property that is `undefined` counts as left out. */
export function serialise(request: unknown): string {
  const faults: RequestError[] = [];
  findFaults(request, "", 0, faults);
  if (faults.length > 0) throw new PensioError(faults);
  return JSON.stringify(request);
}

export function checkFiles(files: Record<string, unknown>): void {
  for (const [name, bytes] of Object.entries(files)) {
    if (!(bytes instanceof Uint8Array)) throw failure("unreadableFile", `Give ${name} as a Uint8Array.`);
  }
}

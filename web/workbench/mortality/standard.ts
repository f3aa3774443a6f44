// A table to compare with: a shipped one, or a file. `pointer` is its place in the request.
import { valueAt, withValue } from "../../shared/pointer.js";
import type { Field } from "../form/field.js";
import { shippedTables } from "../shipped.js";

export const standardFields = (pointer: string): Field[] => [
  {
    kind: "select",
    pointer: "/shippedTable",
    label: "With a shipped table",
    options: () => ({ "": "None", ...shippedTables() }),
  },
  { kind: "file", pointer, label: "Or with a published one", hint: "XTbML, or a table of qx, lx or mx." },
];

export function withStandard({ shippedTable, ...fields }: Record<string, unknown>, pointer: string) {
  if (shippedTable === undefined) return fields;
  if (valueAt(fields, pointer)) throw new Error("Compare with a shipped table or with a file, not both.");
  return withValue(fields, pointer, { table: shippedTable });
}

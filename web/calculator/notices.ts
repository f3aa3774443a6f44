// Turns unreadable entries and the core's errors and warnings into sentences, each for a field.
import type { Notice } from "../module/pensio.js";
import { isWithin } from "../shared/pointer.js";
import { toTextWithUnit } from "./fields/entry.js";
import { isNumberField, type Field } from "./fields/field.js";
import { fieldsOf } from "./fields/form.js";
import type { Draft, Store } from "./store.js";

export interface Remark {
  isError: boolean;
  text: string;
  /** Absent where the form shows no such field. */
  field?: Field;
  /** The plain decimals that an ambiguous entry may mean. */
  readings?: string[];
}

/** The field itself, else the first one under the pointer, else the nearest one above it. */
function fieldFor(pointer: string, fields: Field[]): Field | undefined {
  if (pointer === "") return undefined;
  return (
    fields.find((field) => field.pointer === pointer) ??
    fields.find((field) => isWithin(field.pointer, pointer)) ??
    fields.findLast((field) => isWithin(pointer, field.pointer))
  );
}

function translate(
  { messages, formats, t }: Store,
  notice: Notice<string>,
  isError: boolean,
  field?: Field,
): string {
  const key = `${isError ? "error" : "warning"}.${notice.code}`;
  const kind = field && isNumberField(field) ? field.kind : "years";
  const bound = (value?: number) => (value === undefined ? "{}" : toTextWithUnit(value, kind, formats));
  const text = messages.has(key) ? t(key, { min: bound(notice.min), max: bound(notice.max) }) : "{}";
  // The core's English is the last resort: for an unknown code, a missing bound or a field not on the form.
  const detail = [field ? "" : notice.field, notice.message].filter(Boolean).join(": ");
  if (text.includes("{}")) return t(isError ? "error.other" : "warning.other", { detail });
  return field || !isError ? text : `${text} (${detail})`;
}

function entryRemark({ t, formats }: Store, fault: NonNullable<Draft["fault"]>, field?: Field): Remark {
  const large = field?.kind !== "percent" && field?.kind !== "years";
  const text = t(`entry.${fault.fault}`, { example: formats.number(large ? 12500 : 2.5) });
  return { isError: true, text, field, readings: "readings" in fault ? fault.readings : undefined };
}

export function remarksOf(store: Store): Remark[] {
  const fields = fieldsOf(store.plan).filter((field) => !store.settings.isHidden(field));
  const { errors, result } = store.projections.main;
  const entries = [...store.drafts].flatMap(([pointer, { fault }]) =>
    fault ? entryRemark(store, fault, fieldFor(pointer, fields)) : [],
  );
  const isError = errors.length > 0;
  const notices = (isError ? errors : (result?.warnings ?? []))
    .filter((notice) => !store.drafts.get(notice.field)?.fault)
    .map((notice) => {
      const field = fieldFor(notice.field, fields);
      return { isError, field, text: translate(store, notice, isError, field) };
    });
  return [...entries, ...notices];
}

/** While the member types, remarks may go but no new one comes. */
export function settledRemarks(store: Store, before: Remark[]): Remark[] {
  const remarks = remarksOf(store);
  if (store.settled) return remarks;
  return remarks.filter((remark) =>
    before.some(
      ({ field, isError }) => field?.pointer === remark.field?.pointer && isError === remark.isError,
    ),
  );
}

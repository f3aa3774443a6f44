// Between the number in a request and the text in a field.
import type { Formats } from "../../shared/formats.js";
import { readNumber, type Reading } from "../../shared/read-number.js";
import type { NumberKind } from "./field.js";

export const MONTHS_PER_YEAR = 12;

export function isMoney(kind: NumberKind): boolean {
  return kind === "money" || kind === "monthly";
}

export function readEntry(text: string, kind: NumberKind, formats: Formats): Reading {
  const units = isMoney(kind) ? formats.currencyNames : kind === "percent" ? ["%"] : [];
  return readNumber(text, { ...formats.separators, units, large: isMoney(kind) || kind === "count" });
}

export function toValue(digits: string, kind: NumberKind): number {
  // Moving the point in the text gives exactly the number that a request would hold: 0.07, not 7 / 100.
  if (kind === "percent") return Number(`${digits}e-2`);
  return kind === "monthly" ? Number((Number(digits) * MONTHS_PER_YEAR).toPrecision(15)) : Number(digits);
}

export function toText(value: number, kind: NumberKind, formats: Formats): string {
  const typed = kind === "percent" ? value * 100 : kind === "monthly" ? value / MONTHS_PER_YEAR : value;
  // Two decimals name a cent, or a month of a year.
  return formats.number(typed, kind === "percent" ? 8 : 2);
}

export function toTextWithUnit(value: number, kind: NumberKind, formats: Formats): string {
  if (kind === "percent") return formats.percent(value, 8);
  if (!isMoney(kind)) return toText(value, kind, formats);
  const amount = kind === "monthly" ? value / MONTHS_PER_YEAR : value;
  const cents = Number.isInteger(amount) ? 0 : 2;
  return formats.money(amount, { minimumFractionDigits: cents, maximumFractionDigits: cents });
}

import type { TableCell } from "../results/cards.js";
import { fixed, type Format } from "../results/format.js";

export const count = fixed(0);

export const cell = (value: number | undefined, format: Format): TableCell =>
  value === undefined ? undefined : [value, format];

export const pValue: Format = (value) => (value < 0.0001 ? "< 0.0001" : fixed(4)(value));

export const ageSpan = ({ fromAge, toAge }: { fromAge: number; toAge: number }) =>
  fromAge === toAge ? String(fromAge) : `${fromAge}–${toAge}`;

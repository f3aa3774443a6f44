// Fields that several tools have. Each takes the pointer of the object that holds it.
import type { DataInterval } from "../../module/pensio.js";
import type { Field } from "./field.js";

export const periodFields = (parent: string): Field[] => [
  { kind: "date", pointer: `${parent}/from`, label: "From", half: true },
  { kind: "date", pointer: `${parent}/to`, label: "To", half: true },
];

export function intervalField(parent: string, usual: DataInterval): Field {
  const { [usual]: first, ...others } = { day: "Daily", week: "Weekly", month: "Monthly", year: "Yearly" };
  return {
    kind: "select",
    pointer: `${parent}/interval`,
    label: "Observations",
    options: { "": first, ...others },
  };
}

export const SVENSSON = { beta0: "β₀", beta1: "β₁", beta2: "β₂", beta3: "β₃", tau1: "τ₁", tau2: "τ₂" };

export const svenssonFields = (parent: string): Field[] =>
  Object.entries(SVENSSON).map(([name, label]) => ({
    kind: "number",
    pointer: `${parent}/svensson/${name}`,
    label,
    half: true,
  }));

export const seedField: Field = { kind: "number", pointer: "/seed", label: "Seed", usual: "1", half: true };

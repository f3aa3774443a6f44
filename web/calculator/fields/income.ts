import { MAX_ROWS, type ChoiceField, type Field, type Plan } from "./field.js";

/** It starts at the scheme's usual retirement age: retiring early does not bring a state pension forward. */
function pension(start: Plan, name: string): object {
  return { name, amount: 0, fromAge: start.member.retirementAge };
}

export const income: Field[] = [
  {
    kind: "list",
    pointer: "/otherPensions",
    label: "otherPensions",
    hint: "otherPensions.hint",
    rowLabel: "otherPensions.row",
    max: MAX_ROWS,
    columns: [
      { kind: "text", pointer: "/name", label: "name" },
      { kind: "monthly", pointer: "/amount", label: "monthlyAmount" },
      { kind: "years", pointer: "/fromAge", label: "fromAge", optional: true },
    ],
    additions: [
      { label: "otherPensions.addState", row: (_, t, start) => pension(start, t("statePension")) },
      { label: "otherPensions.add", row: (_, t, start) => pension(start, t("otherPension")) },
    ],
  },
  {
    kind: "choice",
    pointer: "/target",
    label: "target",
    read: ({ target }) => (!target ? "none" : target.amount === undefined ? "share" : "amount"),
    options: [
      { value: "none", label: "target.none", edits: { "/target": undefined } },
      { value: "share", label: "targetShare", edits: { "/target": { shareOfSalary: 0.7 } } },
      { value: "amount", label: "monthlyAmount", edits: { "/target": { amount: 24000 } } },
    ],
  },
  {
    kind: "percent",
    pointer: "/target/shareOfSalary",
    label: "targetShare",
    when: (plan) => plan.target?.shareOfSalary !== undefined,
  },
  {
    kind: "monthly",
    pointer: "/target/amount",
    label: "targetAmount",
    when: (plan) => plan.target?.amount !== undefined,
  },
];

export const DEFAULT_GOAL = { probability: 0.75 };

export const goalChance: ChoiceField = {
  kind: "choice",
  pointer: "/goal/probability",
  label: "goalChance",
  hint: "goalChance.hint",
  when: (plan) => plan.target,
  read: ({ goal = DEFAULT_GOAL }) => goal.probability,
  options: [
    { value: 0.5, label: "goalChance.50" },
    { value: 0.75, label: "goalChance.75" },
    { value: 0.9, label: "goalChance.90" },
  ],
};

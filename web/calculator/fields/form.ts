import type { MessageKey } from "../messages/catalogue.js";
import { applies, cellsOf, rowsOf, type Field, type Plan } from "./field.js";
import { goalChance, income } from "./income.js";
import { model } from "./model.js";
import { furtherRisks, payout, pricing } from "./payout.js";
import { basics, career, contributions, fees } from "./saving.js";
import { ownStrategy } from "./strategy.js";

/** What "more options" holds. */
export const optionGroups: { title: MessageKey; fields: Field[] }[] = [
  { title: "group.contributions", fields: contributions },
  { title: "group.career", fields: career },
  { title: "group.fees", fields: fees },
  { title: "group.payout", fields: payout },
  { title: "group.pricing", fields: [...pricing, ...furtherRisks] },
  { title: "group.model", fields: model },
];

export const allFields: Field[] = [
  ...basics,
  ...optionGroups.flatMap(({ fields }) => fields),
  ...income,
  goalChance,
  ...ownStrategy,
];

/** Every field that applies to the plan, each list followed by its cells. */
export function fieldsOf(plan: Plan): Field[] {
  return allFields
    .filter((field) => applies(field, plan))
    .flatMap((field): Field[] =>
      field.kind === "list"
        ? [field, ...rowsOf(field, plan).flatMap((_, row) => cellsOf(field, row))]
        : [field],
    );
}

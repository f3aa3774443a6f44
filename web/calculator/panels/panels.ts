// Everything below the first screen. It loads once the first result is painted.
import { html, nothing } from "lit/html.js";
import { later, nextTask } from "../../shared/later.js";
import { optionGroups } from "../fields/form.js";
import type { Store } from "../store.js";
import charts from "../styles/charts.css";
import panels from "../styles/panels.css";
import { fold } from "../views/controls.js";
import { fields, isShown } from "../views/fields.js";
import type { View } from "../views/view.js";
import { assumptions } from "./assumptions.js";
import { compare } from "./compare.js";
import { enough } from "./enough.js";
import { keep } from "./keep.js";
import { compactMoney } from "./parts.js";
import { pool } from "./pool.js";
import { pot, risk } from "./pot.js";
import { retirement, spread } from "./retirement.js";
import { whatIf } from "./what-if.js";

export { openLink } from "../keep/open.js";
export { printInPlace } from "../keep/print.js";
export { otherSetNote } from "./assumptions.js";

export const styles = panels + charts;

export const sections: ((view: View) => unknown)[] = [
  pool,
  pot,
  risk,
  enough,
  whatIf,
  compare,
  retirement,
  spread,
  assumptions,
  keep,
];

/** The first formatter of each kind is slow to make, so each gets a task to itself. */
export async function warmUp(store: Store): Promise<void> {
  for (const make of [() => store.formats.date(), () => compactMoney(store)(0)]) {
    await nextTask();
    make();
  }
  await nextTask();
}

export function moreOptions(currentView: () => View): unknown {
  const view = currentView();
  return optionGroups.map((group) =>
    group.fields.some((field) => isShown(view, field))
      ? fold(
          view,
          group.title,
          view.t(group.title),
          () => html`${later(() => fields(currentView(), group.fields))}`,
        )
      : nothing,
  );
}

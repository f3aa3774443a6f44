// What the panels have in common.
import { html, nothing, type TemplateResult } from "lit/html.js";
import type { ProjectRequest } from "../../module/pensio.js";
import type { Edits, Plan } from "../fields/field.js";
import { Figures } from "../figures.js";
import type { MessageKey } from "../messages/catalogue.js";
import type { Store } from "../store.js";
import { runControls } from "../views/answer.js";
import { fold } from "../views/controls.js";
import type { ResultView, View } from "../views/view.js";

export function section({ t }: View, name: MessageKey, content: unknown): TemplateResult {
  return html`<section id=${name} aria-labelledby="${name}-title">
    <h2 id="${name}-title">${t(name)}</h2>
    ${content}
  </section>`;
}

export function foldedSection(view: View, name: MessageKey, content: () => unknown): TemplateResult {
  return fold(view, name, html`<h2>${view.t(name)}</h2>`, content);
}

/** Figures out of date are blurred, and out of reach altogether while no newer ones are coming. */
function guarded({ store }: View, current: boolean, content: unknown, isStale = false): TemplateResult {
  const isBlocked = store.state === "blocked" || (!current && store.projections.cancelled);
  return html`<div class="figures ${isStale ? "stale" : ""}" aria-busy=${!current} ?inert=${isBlocked}>
    ${content}
  </div>`;
}

/** Draws something from the main result. */
export function withResult(view: View, draw: (view: ResultView) => unknown): unknown {
  const { figures, store } = view;
  return figures ? guarded(view, store.state === "current", draw({ ...view, figures })) : nothing;
}

/** Draws something that takes a further request: the plan with `additions`. */
export function withExtra(
  view: View,
  name: string,
  additions: Partial<ProjectRequest>,
  draw: (view: ResultView, current: boolean) => unknown,
): TemplateResult {
  const { store, t } = view;
  const answer = store.projections.extra(name, { ...store.request, ...additions });
  const { result, errors } = answer;
  const current = answer.current && store.state === "current";
  if (errors.length > 0 && store.state === "current") {
    return html`<p class="note error">
      ${t("error.other", { detail: errors.map(({ message }) => message).join(" ") })}
    </p>`;
  }
  const content = result
    ? draw({ ...view, figures: new Figures(store, result) }, current)
    : html`<p class="placeholder">
        ${store.projections.cancelled || store.state === "blocked" ? nothing : t("calculating")}
      </p>`;
  return html`${!current && store.state === "current" ? runControls(view) : nothing}
  ${guarded(view, current, content, Boolean(result) && !current)}`;
}

export function facts(rows: ([value: string, meaning: string] | undefined | false)[]): TemplateResult {
  return html`<ul class="facts">
    ${rows.map((row) => (row ? html`<li><b>${row[0]}</b> <span>${row[1]}</span></li>` : nothing))}
  </ul>`;
}

/** Axis labels: "€250K". */
export function compactMoney({ formats }: Store): (value: number) => string {
  return (value) => formats.money(value, { notation: "compact", maximumFractionDigits: 2 });
}

/** Moves the member's share, today and in every later change, as the core's goal and lever do. */
export function shiftShare({ contributions }: Plan, by: number): Edits {
  const shifted = (share: number) => Math.min(Math.max(Number((share + by).toFixed(10)), 0), 1);
  const edits: Edits = { "/contributions/employee": shifted(contributions?.employee ?? 0) };
  contributions?.changes?.forEach(({ employee }, row) => {
    if (employee !== undefined) edits[`/contributions/changes/${row}/employee`] = shifted(employee);
  });
  return edits;
}

/** A button that makes a suggested change, and first pins the plan so that the difference shows. */
export function tryButton({ store, t }: View, what: string, edits: Edits, current: boolean): unknown {
  if (Object.keys(edits).some((pointer) => store.settings.isFixed(pointer))) return nothing;
  const apply = () => {
    const result = store.current;
    if (!current || !result) return;
    store.pinned ??= { plan: store.plan, result };
    store.edit(edits);
  };
  return html`<button
    type="button"
    aria-label="${t("try")}: ${what}"
    aria-disabled=${!current}
    @click=${apply}
  >
    ${t("try")}
  </button>`;
}

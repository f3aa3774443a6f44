import { html, nothing, type TemplateResult } from "lit/html.js";
import { fullLabel } from "../fields/field.js";
import { income } from "../fields/income.js";
import { optionGroups } from "../fields/form.js";
import { isWithin } from "../../shared/pointer.js";
import type { Remark } from "../notices.js";
import type { Store } from "../store.js";
import { radios } from "./controls.js";
import { focusOn, type ResultView, type View } from "./view.js";

const MARK = "\u0000";

export function headline({ t, figures }: ResultView, emphasise = false): unknown {
  const amount = t("perMonth", { amount: figures.monthly(figures.chosen.pension) });
  const text = t("headline", {
    age: figures.retirementAge,
    amount: emphasise ? MARK : amount,
    basis: figures.basis,
  });
  const [before, after] = text.split(MARK);
  return emphasise ? html`${before}<strong>${amount}</strong>${after}` : text;
}

function poolCaveat({ t, figures }: ResultView): string | undefined {
  const later = figures.chosen.poolIncome?.slice(0, 21).at(-1);
  if (!later) return undefined;
  const [bad = "", , good = ""] = figures.outlooks.map(({ level }) =>
    figures.monthlyLater(later, "variable", level),
  );
  return t("caveat.pool", { age: figures.age(later.age), bad, good });
}

/** What must be read with the three amounts for them not to mislead. */
export function caveats(view: ResultView): string[] {
  const { t, store, figures } = view;
  const { result, chosen } = figures;
  const later = result.retirement.purchasingPower.find(({ years }) => years === 20);
  const { drawdown, cash } = chosen;
  return [
    result.inputs.market?.type === "fixed" ? t("caveat.fixed") : t("caveat.range", { tail: figures.tail }),
    cash && t("caveat.cash", { amount: figures.amount(cash) }),
    drawdown &&
      t("caveat.drawdown", {
        chance: figures.chance(drawdown.outliveProbability, drawdown.margin?.outliveProbability),
      }),
    poolCaveat(view),
    later && later.share < 0.9 && t("caveat.level", { share: store.formats.percent(later.share) }),
    t("caveat.state"),
  ].filter((line) => typeof line === "string");
}

export function disclaimer({ store, t }: View): TemplateResult {
  const { disclaimer: own = "" } = store.settings.config;
  const text = typeof own === "string" ? own : (own[store.messages.language] ?? Object.values(own)[0]);
  return html`<p class="promise"><strong>${t("noPromise.lead")}</strong> ${t("noPromise")} ${text}</p>`;
}

/** On a phone the form is out of sight, so the answer says whose it is and leads there. */
function basedOn({ store, t, figures }: ResultView): TemplateResult {
  const { formats, settings } = store;
  const { age, salary, balance = 0 } = figures.result.inputs.member;
  const values = { age: formats.number(age), salary: formats.money(salary), balance: formats.money(balance) };
  const isHidden = ["age", "salary", "balance"].some((name) =>
    settings.isHidden({ pointer: `/member/${name}` }),
  );
  return html`<p class="based-on">
    ${isHidden ? nothing : t("basedOn", values)}
    <button type="button" class="link" @click=${(event: Event) => focusOn(event.target, "form-title")}>
      ${t(store.isExample ? "basedOn.enter" : "basedOn.change")}
    </button>
  </p>`;
}

function amounts(view: ResultView): TemplateResult {
  const { t, figures } = view;
  const { pension, replacementRate } = figures.chosen;
  return html`${basedOn(view)}
    <p class="headline">${headline(view, true)}</p>
    <dl class="outlooks">
      ${figures.outlooks.map(
        ({ name, level }) =>
          html`<div class=${name}>
            <dt>${t(name)}</dt>
            <dd class="amount">${figures.monthly(pension, level)}</dd>
            <dd>${t("ofSalary", { share: figures.share(replacementRate, level) })}</dd>
          </div>`,
      )}
    </dl>
    <ul class="caveats">
      ${caveats(view).map((line) => html`<li>${line}</li>`)}
    </ul>`;
}

/** Progress and a way to stop while a long run lasts, and a way to start again after stopping. */
export function runControls({ store, t }: View): unknown {
  const { progress, cancelled } = store.projections;
  if (progress === undefined && !cancelled) return nothing;
  const act = () => (cancelled ? store.compute() : store.projections.cancel());
  return html`<div class="run">
    ${
      cancelled
        ? html`<span>${t("cancelled")}</span>`
        : html`<progress aria-label=${t("calculating")} .value=${progress}></progress>`
    }
    <button type="button" @click=${act}>${t(cancelled ? "again" : "cancel")}</button>
  </div>`;
}

/** A button that leads to a field. It first unfolds its section, which is not drawn while folded. */
export function linkTo(store: Store, pointer: string, text: string): TemplateResult {
  const go = (event: Event) => {
    unfoldFor(store, pointer);
    void focusOn(event.target, pointer);
  };
  return html`<button type="button" class="link" @click=${go}>${text}</button>`;
}

function unfoldFor(store: Store, pointer: string): void {
  const holds = (fields: { pointer: string }[]) => fields.some((field) => isWithin(pointer, field.pointer));
  const group = optionGroups.find(({ fields }) => holds(fields));
  if (group) store.unfolded.add("more").add(group.title);
  if (holds(income)) store.unfolded.add("enough");
  if (isWithin(pointer, "/strategies")) store.unfolded.add("compare");
  store.show();
}

function remarkItem({ store, t }: View, { field, text }: Remark): TemplateResult {
  return field
    ? html`<li>${linkTo(store, field.pointer, fullLabel(field, t))}: ${text}</li>`
    : html`<li>${text}</li>`;
}

/** Why there are no figures just now. */
export function waitingText({ store, t }: View): string {
  if (store.projections.cancelled) return t("cancelled");
  return t(store.state === "blocked" ? "blocked" : "calculating");
}

export function warnings(view: View): unknown {
  const items = view.remarks.filter(({ isError }) => !isError).map((remark) => remarkItem(view, remark));
  if (items.length === 0) return nothing;
  return html`<div class="note warning" id="warnings">
    <strong>${view.t("check")}</strong>
    <ul>
      ${items}
    </ul>
  </div>`;
}

export function answer(view: View): TemplateResult {
  const { store, t, figures, remarks } = view;
  const { state } = store;
  const money = (["real", "nominal"] as const).map((basis) => ({
    label: t(`money.${basis}`),
    checked: store.money === basis,
    choose: () => store.show({ money: basis, link: undefined }),
  }));
  // Both layers stay in place, so that the form below does not jump as one gives way to the other.
  return html`<section id="answer" aria-labelledby="answer-title" data-state=${state}>
    <header>
      <h2 id="answer-title">${t(store.isExample ? "answer.example" : "answer")}</h2>
      <fieldset class="switch">
        <legend class="unseen">${t("money")}</legend>
        ${radios("money", money)}
      </fieldset>
    </header>
    <div class="layers" ?data-stale=${store.hidesFigures}>
      <div class="shown" aria-busy=${state === "pending"}>
        ${figures ? amounts({ ...view, figures }) : nothing}
      </div>
      <div class="waiting">
        ${
          !store.hidesFigures
            ? nothing
            : html`<p>${store.projections.cancelled ? nothing : waitingText(view)}</p>
                <ul class="errors">
                  ${remarks.filter(({ isError }) => isError).map((remark) => remarkItem(view, remark))}
                </ul>
                ${runControls(view)}`
        }
      </div>
    </div>
    ${disclaimer(view)}
  </section>`;
}

/** The answer in one line, for when the full one has scrolled away. Screen readers get `announcement`. */
export function liveLine(view: View): TemplateResult {
  const { store, t, figures } = view;
  const cells = figures?.outlooks.map(
    ({ name, level }) =>
      html`<span class=${name}
        >${t(`${name}.short`)} <b>${figures.monthly(figures.chosen.pension, level)}</b></span
      >`,
  );
  return html`<div class="layers" ?data-stale=${store.hidesFigures}>
    <div class="shown">
      ${cells} ${store.money === "nominal" ? html`<small>${t("money.nominal")}</small>` : nothing}
    </div>
    <div class="waiting">${store.hidesFigures ? waitingText(view) : nothing}</div>
  </div>`;
}

/** What a screen reader is told once typing has paused; `undefined` while there is nothing new to say. */
export function announcement(view: View): string | undefined {
  const { store, t, figures, remarks } = view;
  if (!store.settled || store.projections.pending) return undefined;
  const said = remarks.map(({ field, text }) => (field ? `${fullLabel(field, t)}: ${text}` : text));
  return [store.current && figures ? headline({ ...view, figures }) : waitingText(view), ...said].join(" ");
}

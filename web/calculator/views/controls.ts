import { html, nothing, type TemplateResult } from "lit/html.js";
import { live } from "lit/directives/live.js";
import { valueAt } from "../../shared/pointer.js";
import { isMoney, toText, toTextWithUnit, toValue } from "../fields/entry.js";
import type { Field, NumberField } from "../fields/field.js";
import type { Remark } from "../notices.js";
import { focusOn, type View } from "./view.js";

export function remarksFor({ remarks }: View, field: Field): Remark[] {
  return remarks.filter((remark) => remark.field?.pointer === field.pointer);
}

function readingButtons({ store }: View, field: NumberField, readings: string[]): TemplateResult[] {
  return readings.map((digits) => {
    const value = toValue(digits, field.kind);
    const choose = (event: Event) => {
      void focusOn(event.target, field.pointer);
      store.edit({ [field.pointer]: value });
    };
    // Thousands go ungrouped unless they are money, or "1,125" and "1.125" would be asked again.
    const plain = digits.includes(".") ? store.formats.number(Number(digits)) : digits;
    const text = isMoney(field.kind) ? toTextWithUnit(value, field.kind, store.formats) : plain;
    return html`<button type="button" @click=${choose}>${text}</button>`;
  });
}

/** A field's hint and remarks; its control points here with `aria-describedby`. */
export function notes(view: View, field: Field): { hint: unknown; remarks: unknown; ids: string } {
  const { t, store } = view;
  const id = (view.idPrefix ?? "") + field.pointer;
  const hint = [field.hint && t(field.hint), store.settings.isFixed(field.pointer) && t("locked")]
    .filter(Boolean)
    .join(" ");
  const remarks = remarksFor(view, field).map(
    ({ isError, text, readings }) =>
      html`<p class="remark ${isError ? "error" : "warning"}">
        ${text}
        ${readings ? html`<span class="readings">${readingButtons(view, field as NumberField, readings)}</span>` : nothing}
      </p>`,
  );
  return {
    hint: hint ? html`<p class="hint" id="${id}:hint">${hint}</p>` : nothing,
    remarks: html`<div id="${id}:remarks">${remarks}</div>`,
    ids: `${hint ? `${id}:hint ` : ""}${id}:remarks`,
  };
}

/** A label, a hint, the control that `draw` gives, and any remarks. */
export function labelled(
  view: View,
  field: Field,
  draw: (ids: string, invalid: boolean) => unknown,
): TemplateResult {
  const { hint, remarks, ids } = notes(view, field);
  const invalid = remarksFor(view, field).some(({ isError }) => isError);
  return html`<div class="field ${field.kind}">
    <label for=${field.pointer}>${view.t(field.label)}</label>
    ${hint} ${draw(ids, invalid)} ${remarks}
  </div>`;
}

/** Phones' number pads have no minus sign. */
const MAY_BE_NEGATIVE = /(Growth|Difference|return|inflation|indexation|(annuity|pool)\/rate|benchmarkRate)$/;

export function numberInput(view: View, field: NumberField): TemplateResult {
  const { store } = view;
  const { formats } = store;
  const { pointer, kind } = field;
  const value = valueAt(store.plan, pointer);
  const text =
    store.drafts.get(pointer)?.text ?? (typeof value === "number" ? toText(value, kind, formats) : "");
  // The core's default is about to be written here, and would get mixed up with anything typed.
  const awaitsDefault = value === undefined && !field.optional && store.state === "pending";
  const { sign, leads } = isMoney(kind)
    ? formats.currencySign
    : { sign: kind === "percent" ? "%" : "", leads: false };

  return labelled(
    view,
    field,
    (ids, invalid) =>
      html`<div class="box ${leads ? "leads" : ""}">
        <input
          id=${pointer}
          type="text"
          inputmode=${MAY_BE_NEGATIVE.test(pointer) ? "text" : "decimal"}
          autocomplete="off"
          spellcheck="false"
          aria-describedby="${pointer}:unit ${ids}"
          aria-invalid=${invalid}
          ?readonly=${store.settings.isFixed(pointer) || awaitsDefault}
          .value=${live(text)}
          @input=${(event: Event) => store.type(field, (event.target as HTMLInputElement).value)}
        />
        <span class="unit" id="${pointer}:unit">${sign}</span>
      </div>`,
  );
}

export interface Radio {
  label: string;
  hint?: string;
  checked: boolean;
  choose: () => void;
}

export function radios(name: string, items: Radio[]): TemplateResult[] {
  return items.map(
    ({ label, hint, checked, choose }) =>
      html`<label class="option">
        <input type="radio" name=${name} .checked=${live(checked)} @change=${choose} />
        <span>${label} ${hint ? html`<small>${hint}</small>` : nothing}</span>
      </label>`,
  );
}

/** A section that folds away, and is not drawn or computed while it is folded. */
export function fold(
  { store }: View,
  name: string,
  summary: unknown,
  content: () => unknown,
): TemplateResult {
  const isOpen = store.unfolded.has(name);
  const toggle = (event: Event) => {
    store.unfolded[(event.target as HTMLDetailsElement).open ? "add" : "delete"](name);
    store.show();
  };
  return html`<details id=${name} ?open=${isOpen} @toggle=${toggle}>
    <summary>${summary}</summary>
    ${isOpen ? content() : nothing}
  </details>`;
}

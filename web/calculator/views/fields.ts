// Draws any field. The first screen needs only numbers, so this loads with the panels.
import { html, nothing, type TemplateResult } from "lit/html.js";
import { live } from "lit/directives/live.js";
import { valueAt } from "../../shared/pointer.js";
import { applies, cellsOf, chosenValue, isOn, MAX_NAME_LENGTH, rowsOf } from "../fields/field.js";
import type { ChoiceField, Field, ListField, Option, TextField, ToggleField } from "../fields/field.js";
import { labelled, notes, numberInput } from "./controls.js";
import { focusOn, type View } from "./view.js";

/** The field's options, and the plan's value if that is none of them. */
export function optionsOf(
  { store, t }: View,
  field: ChoiceField,
): (Option & { text: string; chosen: boolean })[] {
  const chosen = chosenValue(field, store.plan);
  const isListed = chosen === undefined || field.options.some(({ value }) => value === chosen);
  // A scheme that hides a field offers no choice that would set it.
  const isOffered = ({ value, edits = {} }: Option) =>
    value === chosen ||
    !Object.entries(edits).some(
      ([pointer, edit]) => edit !== undefined && store.settings.isHidden({ pointer }),
    );
  return [
    ...field.options.filter(isOffered),
    ...(isListed ? [] : [{ value: chosen, edits: {} } as Option]),
  ].map((option) => ({
    ...option,
    text: option.label
      ? t(option.label, {
          name: String(option.value),
          country: option.country ? store.formats.country(option.country) : "",
        })
      : String(option.value),
    chosen: option.value === chosen,
  }));
}

function select(view: View, field: ChoiceField): TemplateResult {
  const { store } = view;
  const options = optionsOf(view, field);
  const choose = (event: Event) => {
    const option = options[(event.target as HTMLSelectElement).selectedIndex];
    if (option) store.edit(option.edits ?? { [field.pointer]: option.value });
  };
  return labelled(
    view,
    field,
    (ids, invalid) =>
      html`<select
        id=${field.pointer}
        aria-describedby=${ids}
        aria-invalid=${invalid}
        ?disabled=${store.settings.isFixed(field.pointer)}
        @change=${choose}
      >
        ${options.map(({ value, text, chosen }) => html`<option value=${value} .selected=${live(chosen)}>${text}</option>`)}
      </select>`,
  );
}

function checkbox(view: View, field: ToggleField): TemplateResult {
  const { store, t } = view;
  const { hint, remarks, ids } = notes(view, field);
  const flip = (event: Event) =>
    store.edit({ [field.pointer]: (event.target as HTMLInputElement).checked ? field.on : field.off });
  return html`<div class="field toggle">
    <label class="option">
      <input
        type="checkbox"
        id=${(view.idPrefix ?? "") + field.pointer}
        aria-describedby=${ids}
        ?disabled=${store.settings.isFixed(field.pointer)}
        .checked=${live(isOn(field, store.plan))}
        @change=${flip}
      />
      <span>${t(field.label)}</span>
    </label>
    ${hint} ${remarks}
  </div>`;
}

function textInput(view: View, field: TextField): TemplateResult {
  const { store } = view;
  return labelled(
    view,
    field,
    (ids) =>
      html`<div class="box">
        <input
          id=${field.pointer}
          type="text"
          autocomplete="off"
          maxlength=${MAX_NAME_LENGTH}
          aria-describedby=${ids}
          ?readonly=${store.settings.isFixed(field.pointer)}
          .value=${live(valueAt(store.plan, field.pointer) ?? "")}
          @input=${(event: Event) => store.edit({ [field.pointer]: (event.target as HTMLInputElement).value || undefined })}
        />
      </div>`,
  );
}

function list(view: View, field: ListField): TemplateResult {
  const { store, t } = view;
  const { pointer } = field;
  const rows = rowsOf(field, store.plan);
  const isLocked = store.settings.isFixed(pointer);
  const { hint, remarks, ids } = notes(view, field);

  const drawRow = (_: unknown, row: number) => {
    const name = `${t(field.rowLabel)} ${row + 1}`;
    const remove = (event: Event) => {
      void focusOn(event.target, pointer);
      store.removeRow(pointer, row);
    };
    return html`<fieldset class="row">
      <legend>${name}</legend>
      <div class="cells">${fields(view, cellsOf(field, row))}</div>
      ${
        isLocked || rows.length <= (field.min ?? 0)
          ? nothing
          : html`<button type="button" class="link" aria-label="${t("remove")}: ${name}" @click=${remove}>
              ${t("remove")}
            </button>`
      }
    </fieldset>`;
  };

  const additions = field.additions.map(({ label, row }) => {
    const add = (event: Event) => {
      const first = cellsOf(field, rows.length).find(({ kind }) => kind !== "text");
      void focusOn(event.target, first?.pointer ?? pointer);
      const added = row(store.plan, t, store.settings.start);
      // Naming only the new row keeps whatever is half typed in the others.
      store.edit(rows.length === 0 ? { [pointer]: [added] } : { [`${pointer}/${rows.length}`]: added });
    };
    return html`<button type="button" @click=${add}>${t(label)}</button>`;
  });

  return html`<fieldset class="field list" id=${pointer} tabindex="-1" aria-describedby=${ids}>
    <legend>${t(field.label)}</legend>
    ${hint} ${rows.map(drawRow)} ${remarks}
    <div class="buttons">
      ${isLocked ? nothing : rows.length < field.max ? additions : html`<p class="hint">${t("listFull", { max: field.max })}</p>`}
    </div>
  </fieldset>`;
}

function draw(view: View, field: Field): TemplateResult {
  switch (field.kind) {
    case "choice":
      return select(view, field);
    case "toggle":
      return checkbox(view, field);
    case "text":
      return textInput(view, field);
    case "list":
      return list(view, field);
    default:
      return numberInput(view, field);
  }
}

export function isShown({ store }: View, field: Field): boolean {
  return applies(field, store.plan) && !store.settings.isHidden(field);
}

export function fields(view: View, all: Field[]): unknown[] {
  // Each field keeps its place, so that one appearing does not take the focus from another.
  return all.map((field) => (isShown(view, field) ? draw(view, field) : nothing));
}

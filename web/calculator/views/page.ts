import { html, noChange, nothing, type TemplateResult } from "lit/html.js";
import { live } from "lit/directives/live.js";
import { later } from "../../shared/later.js";
import { LANGUAGE_NAMES } from "../messages/catalogue.js";
import type * as Panels from "../panels/panels.js";
import type { Report } from "../store.js";
import { answer, liveLine, warnings } from "./answer.js";
import { basicFields } from "./basics.js";
import { fold } from "./controls.js";
import type { View } from "./view.js";

export interface Shell {
  /** The view as it is when called: deferred parts must not draw an older one. */
  view: () => View;
  panels?: typeof Panels;
  /** The form follows a frame later, to keep each task short. */
  isFirstFrame: boolean;
  announcement: string;
  chooseLanguage: (language: string) => void;
}

export function report({ t }: View, message?: Report): TemplateResult {
  const note =
    message &&
    html`<p class="note ${message.failed ? "error" : ""}">
      ${t(message.key, message.values)}
      ${message.detail ? html`<small lang="en">${message.detail}</small>` : nothing}
    </p>`;
  return html`<div role="status" class="report">${note}</div>`;
}

function languageSwitch({ store, t }: View, shell: Shell): unknown {
  const { languages } = store.settings;
  if (languages.length < 2) return nothing;
  return html`<label class="language">
    <span>${t("language")}</span>
    <select @change=${(event: Event) => shell.chooseLanguage((event.target as HTMLSelectElement).value)}>
      ${languages.map(
        (language) =>
          html`<option
            value=${language}
            lang=${language}
            .selected=${live(language === store.messages.language)}
          >
            ${LANGUAGE_NAMES[language]}
          </option>`,
      )}
    </select>
  </label>`;
}

export function page(shell: Shell): TemplateResult {
  const view = shell.view();
  const { store, t } = view;
  const { panels } = shell;
  // Drawing the panels now would only delay a result that is about to come.
  const isResultNear = store.state === "pending" && !store.hidesFigures;

  return html`<div class="live" aria-hidden="true">${liveLine(view)}</div>
    <div class="top"><slot name="heading"></slot>${languageSwitch(view, shell)}</div>
    ${report(view, store.reports.top)} ${panels?.otherSetNote(view)}
    <div class="columns" ?data-stale=${store.hidesFigures}>
      ${answer(view)}
      <section id="form" aria-labelledby="form-title">
        <h2 id="form-title" tabindex="-1">${t("form")}</h2>
        <p class="hint intro">${t("form.hint")}</p>
        ${shell.isFirstFrame ? nothing : [basicFields(view), fold(view, "more", t("more"), () => panels?.moreOptions(shell.view))]}
      </section>
      <div id="panels">
        ${warnings(view)}
        ${isResultNear ? noChange : panels?.sections.map((section) => later(() => section(shell.view())))}
      </div>
    </div>
    <p class="unseen" role="status" id="announcement">${shell.announcement}</p>`;
}

import { html, nothing, type TemplateResult } from "lit/html.js";
import { download } from "../../shared/download.js";
import { resultCsv } from "../keep/csv.js";
import { toFragment } from "../keep/link.js";
import { openFile } from "../keep/open.js";
import { printAlone } from "../keep/print.js";
import { toSavedPlan } from "../keep/saved-plan.js";
import type { MessageKey } from "../messages/catalogue.js";
import { report } from "../views/page.js";
import { find, type ResultView, type View } from "../views/view.js";
import { Figures } from "../figures.js";
import { section } from "./parts.js";

async function share({ store, figures }: ResultView): Promise<void> {
  const link = location.href.replace(/#.*|$/, await toFragment(toSavedPlan(store, figures.result)));
  if (store.current !== figures.result) return;
  store.show({ link, reports: { keep: { key: "link.made" } } });
  try {
    await navigator.clipboard.writeText(link);
    if (store.link === link) store.show({ reports: { keep: { key: "link.copied" } } });
  } catch {
    // The link is on screen, to be copied by hand.
  }
}

function save({ store, figures }: ResultView): void {
  download(
    "pension-plan.json",
    "application/json",
    `${JSON.stringify(toSavedPlan(store, figures.result), null, 2)}\n`,
  );
}

export function keep(view: View): TemplateResult {
  const { store, t } = view;
  const button = (label: MessageKey, act: (view: ResultView) => unknown) => {
    const click = () => {
      const result = store.current;
      if (result) act({ ...view, figures: new Figures(store, result) });
      else store.show({ reports: { keep: { key: "keep.notReady", failed: true } } });
    };
    return html`<button type="button" @click=${click}>${t(label)}</button>`;
  };
  const chooseFile = async (event: Event) => (await find(event.target, "planFile"))?.click();
  const open = async (event: Event) => {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) await openFile(store, file);
    input.value = "";
  };
  const link = html`<div class="field text">
    <label for="link">${t("link")}</label>
    <div class="box">
      <input
        id="link"
        readonly
        .value=${store.link ?? ""}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
      />
    </div>
  </div>`;

  return section(
    view,
    "keep",
    html`<div class="buttons">
        ${button("keep.print", printAlone)}
        ${store.settings.config.shareLinks ? button("keep.link", share) : nothing}
        ${button("keep.save", save)}
        <button type="button" @click=${chooseFile}>${t("keep.open")}</button>
        ${button("keep.csv", (shown) => download("pension-projection.csv", "text/csv", resultCsv(shown)))}
      </div>
      <input id="planFile" type="file" accept=".json,application/json" hidden @change=${open} />
      ${report(view, store.reports.keep)} ${store.link ? link : nothing}`,
  );
}

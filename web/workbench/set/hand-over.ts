// The two ways out of the workbench: a file, and a link to the calculator.
import { html, type TemplateResult } from "lit/html.js";
import { until } from "lit/directives/until.js";
import { toFragment } from "../../calculator/keep/link.js";
import { FORMAT_VERSION, type SavedPlan } from "../../calculator/keep/saved-plan.js";
import { describe } from "../../module/error.js";
import type { AssumptionSet } from "../../module/pensio.js";
import { MAX_JSON_BYTES } from "../../shared/bounded-json.js";
import { download } from "../../shared/download.js";
import { core } from "../core.js";
import { fileName } from "../results/cards.js";
import { draft } from "./draft.js";

const MADE_UP_MEMBER = { age: 35, salary: 36000, balance: 20000 };

async function calculatorLink(set: AssumptionSet): Promise<TemplateResult> {
  try {
    // A link carries a plan with every default spelled out, which a projection echoes.
    const { inputs, assumptions } = await (
      await core()
    ).run("project", { member: MADE_UP_MEMBER, assumptions: set });
    const plan: SavedPlan = {
      format: "pensio-plan",
      formatVersion: FORMAT_VERSION,
      currency: assumptions.currency,
      money: "real",
      request: inputs,
    };
    if (new Blob([JSON.stringify(plan)]).size > MAX_JSON_BYTES)
      return html`<p class="remark warning">
        This set is too large for a link to the calculator. Save it for the pensio command.
      </p>`;
    const fragment = await toFragment(plan);
    return html`<a class="button primary" href="../${fragment}" target="_blank"
      >Open the calculator on this set</a
    >`;
  } catch (cause) {
    return html`<p class="remark error">The calculator cannot run on this set. ${describe(cause)}</p>`;
  }
}

export function handOver(set: AssumptionSet): TemplateResult {
  const save = () => {
    download(fileName(set.name, "json"), "application/json", `${JSON.stringify(set, null, 2)}\n`);
    draft.unsaved = false;
  };
  return html`<div class="bar wide">
    ${until(calculatorLink(set), html`<span class="button primary">Preparing the link…</span>`)}
    <button @click=${save}>Save the set</button>
  </div>`;
}

// The printed statement, in the manner of an IORP II pension benefit statement. It fits two A4 pages.
import { html, nothing, type TemplateResult } from "lit/html.js";
import type { Money } from "../../module/pensio.js";
import { table } from "../../shared/table.js";
import { MAX_ROWS } from "../fields/field.js";
import { assumptionLines } from "../panels/assumptions.js";
import { glideSentence } from "../panels/compare.js";
import { incomeSentences } from "../panels/enough.js";
import { fanChart } from "../panels/pot.js";
import { caveats, disclaimer, headline } from "../views/answer.js";
import type { ResultView } from "../views/view.js";
import { describeInputs } from "./inputs.js";

const bullets = (lines: string[]) =>
  html`<ul>
    ${lines.map((line) => html`<li>${line}</li>`)}
  </ul>`;

function projection({ t, figures }: ResultView): TemplateResult {
  const { pension, lumpSum, cash, replacementRate } = figures.chosen;
  const row = (label: string, values: Money | undefined, show: "monthly" | "amount") =>
    values ? [[label, ...figures.outlooks.map(({ level }) => figures[show](values, level))]] : [];
  return table(
    t("statement.caption", { basis: figures.basis }),
    ["", ...figures.outlooks.map(({ name }) => t(`statement.${name}`))],
    [
      ...row(t("row.pension"), pension, "monthly"),
      [t("row.share"), ...figures.outlooks.map(({ level }) => figures.share(replacementRate, level))],
      ...row(t("row.total"), figures.totalWithOthers, "monthly"),
      ...row(t("row.pot"), lumpSum, "amount"),
      ...row(t("row.cash"), cash, "amount"),
    ],
  );
}

function inputs(view: ResultView): TemplateResult {
  const { values, lists } = describeInputs(view);
  const tables = lists.map(({ title, head, rows }) => {
    const caption =
      rows.length > MAX_ROWS
        ? view.t("statement.first", { title, shown: MAX_ROWS, all: rows.length })
        : title;
    return html`<div class=${head.length > 3 || head[0] === view.t("name") ? "wide" : ""}>
      ${table(caption, head, rows.slice(0, MAX_ROWS))}
    </div>`;
  });
  const isDense = lists.flatMap(({ rows }) => rows).length > MAX_ROWS;
  return html`<section class="inputs ${isDense ? "dense" : ""}">
    <h2>${view.t("form")}</h2>
    <dl>
      ${values.map(
        ([label, value]) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${value}</dd>
          </div>`,
      )}
    </dl>
    <div class="lists">${tables}</div>
    <footer>${view.t("statement.footer")} ${view.t("translated")}</footer>
  </section>`;
}

export function statement(view: ResultView): TemplateResult {
  const { store, t, figures, remarks } = view;
  const { income } = figures.chosen;
  // One line a kind of warning, however many fields have it.
  const doubts = [...new Set(remarks.map(({ text }) => text))].map((text) => {
    const labels = remarks.flatMap((remark) =>
      remark.text === text && remark.field ? t(remark.field.row?.list.label ?? remark.field.label) : [],
    );
    return labels.length > 0 ? `${[...new Set(labels)].join(", ")}: ${text}` : text;
  });
  return html`<article lang=${store.messages.locale} class=${doubts.length > 2 ? "crowded" : ""}>
    <header>
      <h1>${t("statement")}</h1>
      <p>${store.formats.date()}</p>
    </header>
    <p class="headline">${store.isExample ? `${t("answer.example")}. ` : nothing}${headline(view, true)}</p>
    <div class="projection">${projection(view)}</div>
    ${bullets([...caveats(view), ...(income ? [incomeSentences(view, income).join(" ")] : [])])}
    ${disclaimer(view)}
    ${
      doubts.length > 0
        ? html`<div class="doubts">
            <h2>${t("check")}</h2>
            ${bullets(doubts)}
          </div>`
        : nothing
    }
    <div class="chart">
      <h2>${t("fan", { basis: figures.basis })}</h2>
      ${fanChart(view)}
    </div>
    <h2>${t("assumed")}</h2>
    ${bullets([glideSentence(view), ...assumptionLines(view)])} ${inputs(view)}
  </article>`;
}

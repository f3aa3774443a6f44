import { html } from "lit/html.js";
import type { Flows, ProductFlows, ProvisionsResult, StressName } from "../../module/pensio.js";
import { download } from "../../shared/download.js";
import { card, dataTable, figures, saveCsv, type TableCell } from "../results/cards.js";
import { chart, type Series } from "../results/charts.js";
import { colourAt } from "../results/drawing.js";
import { compact, fixed } from "../results/format.js";
import { STRESS_LABELS } from "./fields.js";

export const whole = fixed(0);
export const amount = (value: number): TableCell => [value, whole];

const FAILURES_SHOWN = 50;

const FLOW_LABELS = {
  pensions: "Pensions",
  bequests: "To beneficiaries",
  transfers: "Transfers",
  premiums: "Premiums",
  expenses: "Expenses",
  taxes: "Taxes",
  net: "Net",
};
const FLOW_KEYS = Object.keys(FLOW_LABELS) as (keyof typeof FLOW_LABELS)[];

export const flowLine = (name: string, y: number[], index: number): Series => ({
  name,
  shape: "line",
  colour: colourAt(index),
  x: y.map((_, at) => at),
  y,
});

/** A row for each product and month. */
export function saveMonthlyFlows(title: string, products: (ProductFlows & { name: string })[]): void {
  saveCsv(title, [
    ["Product", "Month", "Discount factor", ...Object.values(FLOW_LABELS)],
    ...products.flatMap(({ name, cashFlows }) =>
      cashFlows.discount.map((discount, month) => [
        name,
        month,
        discount,
        ...FLOW_KEYS.map((key) => cashFlows[key][month]),
      ]),
    ),
  ]);
}

function failureTable({ failed, failures }: ProvisionsResult) {
  const note =
    failed > FAILURES_SHOWN ? `The first ${FAILURES_SHOWN}. The list of policies has them all.` : undefined;
  const items = failures
    .slice(0, FAILURES_SHOWN)
    .map(({ row, id, causes }) => html`<li>Row ${row}${id && ` (${id})`}: ${causes.join(" ")}</li>`);
  return card(
    { title: "Rows left out of every total", note, wide: true },
    html`<ul>
      ${items}
    </ul>`,
  );
}

function productTable({ products }: ProvisionsResult) {
  return dataTable(
    {
      title: "By product",
      note: "Present values. The provision is claims less premiums, plus expenses and taxes.",
      wide: true,
    },
    ["Product", "Policies", "Claims", "Premiums", "Expenses", "Taxes", "Provision"],
    products.map(({ name, policies, total, presentValues: { claims, premiums, expenses, taxes } }) => [
      name,
      ...[policies, claims, premiums, expenses, taxes, total].map(amount),
    ]),
  );
}

function stressTable({ stresses, products }: ProvisionsResult) {
  return dataTable(
    {
      title: "Stresses",
      note: "Changes in the provision. “Increases” counts only the policies whose provision rises.",
      wide: true,
    },
    ["Stress", "Change", "Increases", ...products.map(({ name }) => name)],
    stresses.map((stress) => [
      STRESS_LABELS[stress.name as StressName] ?? stress.name,
      amount(stress.change),
      amount(stress.increases),
      ...stress.products.map(({ change }): TableCell => [change, compact]),
    ]),
  );
}

const yearlyChart = (flows: Flows<number[]>) =>
  chart({
    title: "Cash flows by year",
    x: { label: "Years from the valuation date" },
    y: { label: "Expected amount", format: compact },
    series: FLOW_KEYS.filter((key) => key !== "net").map((key, index) =>
      flowLine(FLOW_LABELS[key], flows[key], index),
    ),
  });

const monthlyChart = ({ products }: ProvisionsResult) =>
  chart({
    title: "Net cash flow by month",
    x: { label: "Months from the valuation date" },
    y: { label: "Expected amount", format: compact },
    level: 0,
    series: products.map(({ name, cashFlows }, index) => flowLine(name, cashFlows.net, index)),
  });

const downloads = ({ csv = "", products }: ProvisionsResult) => [
  card(
    {
      title: "Each policy",
      note: "Its provision, technical reserve and paid-up benefit, and its provision under each stress.",
    },
    undefined,
    {
      CSV: () => download("each-policy.csv", "text/csv", csv),
    },
  ),
  card(
    { title: "Monthly cash flows", note: "Every kind of flow for each product, with the discount factors." },
    undefined,
    {
      CSV: () => saveMonthlyFlows("Monthly cash flows", products),
    },
  ),
];

export const valuationReport = (result: ProvisionsResult) => [
  // Alone, since it can be too long for half a narrow screen.
  figures({ "Technical provisions": whole(result.total) }),
  figures({
    "Policies valued": whole(result.policies),
    "Left out": result.failed > 0 ? whole(result.failed) : undefined,
    "Valued on": result.date,
    "On the basis": result.basis || undefined,
  }),
  result.failed > 0 ? failureTable(result) : undefined,
  productTable(result),
  yearlyChart(result.yearlyCashFlows),
  monthlyChart(result),
  downloads(result),
  result.stresses.length > 0 ? stressTable(result) : undefined,
];

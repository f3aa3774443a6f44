import type { Money } from "../../module/pensio.js";
import { toCsv, type Cell } from "../../shared/csv.js";
import { MONTHS_PER_YEAR } from "../fields/entry.js";
import { fullLabel } from "../fields/field.js";
import { assumptionLines } from "../panels/assumptions.js";
import { fanValue } from "../panels/pot.js";
import { caveats } from "../views/answer.js";
import type { ResultView } from "../views/view.js";
import { describeInputs } from "./inputs.js";

const LEVELS = ["p5", "p15", "p50", "p85", "p95"] as const;

/** The results as the page rounds them, at all five percentiles, then the inputs and the assumptions. */
export function resultCsv(view: ResultView): string {
  const { store, t, figures, remarks } = view;
  const { pension, lumpSum, cash, replacementRate, fan, poolIncome = [] } = figures.chosen;
  const amounts = (label: string, values: Money | undefined, parts = 1): Cell[][] =>
    values ? [[label, undefined, ...LEVELS.map((level) => figures.rounded(values, level, parts))]] : [];
  const { values, lists } = describeInputs(view);
  const shares = LEVELS.map((level) => figures.roundedRatio(replacementRate, level));

  const rows: Cell[][] = [
    [`${store.settings.currency}, ${figures.basis}`, t("ageAxis"), ...LEVELS, t("equity")],
    ...amounts(t("row.pension"), pension, MONTHS_PER_YEAR),
    [t("row.share"), undefined, ...shares],
    ...amounts(t("row.total"), figures.totalWithOthers, MONTHS_PER_YEAR),
    ...amounts(t("row.pot"), lumpSum),
    ...amounts(t("row.cash"), cash),
    ...fan.map((point) => [
      t("pot"),
      Number(point.age.toFixed(2)),
      ...LEVELS.map((level) => fanValue(view, point, level)),
      Number(point.equityWeight.toFixed(2)),
    ]),
    ...(["variable", "fixed"] as const).flatMap((kind) =>
      poolIncome.map((point) => [
        t(`pool.${kind}`),
        Number(point.age.toFixed(2)),
        ...LEVELS.map((level) => figures.roundedLater(point, kind, level)),
      ]),
    ),
    [],
    ...values,
    ...lists.flatMap(({ title, head, rows }) => [
      [],
      [title, ...head],
      ...rows.map((row) => [undefined, ...row]),
    ]),
    [],
    ...[
      ...remarks.map(({ field, text }) => (field ? `${fullLabel(field, t)}: ${text}` : text)),
      ...caveats(view),
      ...assumptionLines(view),
    ].map((line) => [line]),
    [`${t("noPromise.lead")} ${t("noPromise")}`],
  ];
  return toCsv(rows, store.formats.separators.decimal);
}

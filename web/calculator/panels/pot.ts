import { area, line } from "d3-shape";
import { html, svg, type TemplateResult } from "lit/html.js";
import type { FanPoint } from "../../module/pensio.js";
import { ageAxis, plot, vertical } from "../../shared/plot.js";
import { roundToMargin } from "../../shared/rounding.js";
import { table } from "../../shared/table.js";
import type { Level } from "../figures.js";
import { fold } from "../views/controls.js";
import type { ResultView, View } from "../views/view.js";
import { compactMoney, facts, section, withResult } from "./parts.js";

export function fanChart({ store, t, figures }: ResultView): TemplateResult {
  const { fan } = figures.chosen;
  const [bad, expected, good] = figures.outlooks;
  const ages = fan.map(({ age }) => age);
  const at = (point: FanPoint, level: Level) => point[store.money][level];
  const format = (age: number) => store.formats.number(age, 2);
  const x = ageAxis(ages, { format, title: t("ageAxis") });
  const y = vertical(0, Math.max(...fan.map((point) => at(point, good.level))), {
    format: compactMoney(store),
  });
  const across = (point: FanPoint) => x.scale(point.age);
  const up = (level: Level) => (point: FanPoint) => y.scale(at(point, level));
  const paths = [
    svg`<path class="band" d=${area(across, up(bad.level), up(good.level))(fan)} />`,
    figures.outlooks.map(
      ({ name, level }) => svg`<path class="line ${name}" d=${line(across, up(level))(fan)} />`,
    ),
  ];
  return html`<ul class="legend" aria-hidden="true">
      ${[good, expected, bad].map(
        ({ name }) =>
          html`<li>
            <svg><line class="line ${name}" x2="100%" y1="50%" y2="50%" /></svg>${t(name)}
          </li>`,
      )}
    </ul>
    ${plot({ label: t("fan", { basis: figures.basis }), x, y, paths })}`;
}

/** Only the last point comes with a margin; earlier ones are taken to be as noisy, in proportion. */
export function fanValue({ store, figures }: ResultView, point: FanPoint, level: Level): number {
  const last = figures.chosen.lumpSum[store.money];
  const value = point[store.money][level];
  return roundToMargin(value, figures.margin(last, level) * (value / (last[level] || 1)));
}

function fanTable(view: ResultView): TemplateResult {
  const { store, t, figures } = view;
  return table(
    t("fan", { basis: figures.basis }),
    [t("ageAxis"), ...figures.outlooks.map(({ name }) => t(name)), t("equity")],
    figures.chosen.fan.map((point) => [
      store.formats.number(point.age, 2),
      ...figures.outlooks.map(({ level }) => store.formats.money(fanValue(view, point, level))),
      store.formats.percent(point.equityWeight),
    ]),
  );
}

export function pot(view: View): TemplateResult {
  const draw = (shown: ResultView) => {
    const { t, figures } = shown;
    const [bad, expected, good] = figures.outlooks.map(({ level }) =>
      figures.amount(figures.chosen.lumpSum, level),
    );
    const values = { age: figures.retirementAge, basis: figures.basis, bad, expected, good };
    return html`<p>${t("pot.text", values as Record<string, string>)}</p>
      ${fanChart(shown)} ${fold(view, "fanTable", t("showTable"), () => fanTable(shown))}`;
  };
  return section(view, "pot", withResult(view, draw));
}

export function risk(view: View): TemplateResult {
  const draw = ({ store, t, figures }: ResultView) => {
    const { risk, lumpSumOverContributions: multiple } = figures.chosen;
    if (!multiple) return html`<p>${t("warning.nothingSaved")}</p>`;
    const { recoupProbability, benchmarkProbability, expectedShortfall, margin } = risk;
    const rate = store.formats.percent(figures.result.benchmark.rate, 2);
    const times = store.formats.number(figures.roundedRatio(multiple, "p50", 0.1));
    return facts([
      [`${times} ×`, t("risk.multiple")],
      [figures.chance(recoupProbability, margin?.recoupProbability), t("risk.recoup")],
      // A mean over fewer futures than this is mostly noise.
      (1 - recoupProbability) * figures.result.scenarios >= Math.min(50, figures.result.scenarios) && [
        figures.roughly(expectedShortfall[store.money]),
        t("risk.shortfall", { basis: figures.basis }),
      ],
      [figures.chance(benchmarkProbability, margin?.benchmarkProbability), t("risk.benchmark", { rate })],
    ]);
  };
  return section(view, "risk", withResult(view, draw));
}

// An amount by age, as a band between the bad and the good outlook.
import { area, line } from "d3-shape";
import { html, svg, type TemplateResult } from "lit/html.js";
import { ageAxis, plot, vertical } from "../../shared/plot.js";
import type { Level } from "../figures.js";
import type { ResultView } from "../views/view.js";
import { compactMoney } from "./parts.js";

export interface Bands<Point> {
  label: string;
  points: Point[];
  at: (point: Point, level: Level) => number;
  /** What the vertical axis must reach. Default: the band's top. */
  highest?: number;
}

export function bandLegend({ t, figures }: ResultView): TemplateResult {
  return html`<ul class="legend" aria-hidden="true">
    ${[...figures.outlooks].reverse().map(
      ({ name }) =>
        html`<li>
          <svg><line class="line ${name}" x2="100%" y1="50%" y2="50%" /></svg>${t(name)}
        </li>`,
    )}
  </ul>`;
}

export function bandChart<Point extends { age: number }>(
  { store, t, figures }: ResultView,
  { label, points, at, highest }: Bands<Point>,
): TemplateResult {
  const [bad, , good] = figures.outlooks;
  const ages = points.map(({ age }) => age);
  const x = ageAxis(ages, { format: (age) => store.formats.number(age, 2), title: t("ageAxis") });
  const y = vertical(0, highest ?? Math.max(...points.map((point) => at(point, good.level))), {
    format: compactMoney(store),
  });
  const across = (point: Point) => x.scale(point.age);
  const up = (level: Level) => (point: Point) => y.scale(at(point, level));
  const paths = [
    svg`<path class="band" d=${area(across, up(bad.level), up(good.level))(points)} />`,
    figures.outlooks.map(
      ({ name, level }) => svg`<path class="line ${name}" d=${line(across, up(level))(points)} />`,
    ),
  ];
  return plot({ label, x, y, paths });
}

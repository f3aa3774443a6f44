// Charts are drawn in percentages of their box, so that they fit any width while their text keeps its size.
import { scaleLinear, type ScaleLinear } from "d3-scale";
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from "lit/html.js";

export interface Axis {
  scale: ScaleLinear<number, number>;
  ticks: number[];
  format: (value: number) => string;
  title?: string;
}

export const percent = (position: number) => `${position.toFixed(2)}%`;

interface AxisOptions {
  format: Axis["format"];
  title?: string;
  ticks?: number;
  /** Whether to keep the ends as given, and not widen them to round numbers. */
  exact?: boolean;
}

function axis(
  from: number,
  to: number,
  range: number[],
  { format, title, ticks = 4, exact }: AxisOptions,
): Axis {
  const scale = scaleLinear([from, to > from ? to : from + 1], range);
  if (!exact) scale.nice(ticks);
  return { scale, ticks: scale.ticks(ticks), format, title };
}

export const horizontal = (from: number, to: number, options: AxisOptions) =>
  axis(from, to, [0, 100], options);
export const vertical = (from: number, to: number, options: AxisOptions) => axis(from, to, [100, 0], options);

/** From exactly the first age to the last, marked at birthdays where there are enough of them. */
export function ageAxis(ages: number[], options: AxisOptions): Axis {
  const all = horizontal(Math.min(...ages), Math.max(...ages), { ...options, ticks: 5, exact: true });
  const birthdays = all.ticks.filter(Number.isInteger);
  return birthdays.length > 1 ? { ...all, ticks: birthdays } : all;
}

export function horizontalTicks({ scale, ticks, format }: Axis): SVGTemplateResult[] {
  return ticks.map(
    (tick) =>
      svg`<text x=${percent(scale(tick))} y="100%" dy="1.4em" text-anchor="middle">${format(tick)}</text>`,
  );
}

interface Plot {
  label: string;
  x: Axis;
  y: Axis;
  /** Drawn on a stretched 100 by 100 grid. */
  paths?: unknown;
  /** Placed by percentages, and not stretched. */
  marks?: unknown;
}

export function plot({ label, x, y, paths, marks }: Plot): TemplateResult {
  const grid = y.ticks.map((tick) => {
    const at = percent(y.scale(tick));
    return svg`<line class="grid" x2="100%" y1=${at} y2=${at} /><text y=${at} x="-6" dy="0.35em" text-anchor="end">${y.format(tick)}</text>`;
  });
  return html`<div class="plot" role="img" aria-label=${label}>
    ${y.title ? html`<p class="axis-title">${y.title}</p>` : nothing}
    <svg aria-hidden="true">
      ${grid} ${horizontalTicks(x)}
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">${paths}</svg>
      ${marks}
    </svg>
    <p class="axis-title under">${x.title}</p>
  </div>`;
}

import * as Plot from "@observablehq/plot";
import type { TemplateResult } from "lit/html.js";
import type { Summary } from "../../module/pensio.js";
import type { Cell } from "../../shared/csv.js";
import type { Heading } from "./cards.js";
import { COLOURS, drawingCard, type Key } from "./drawing.js";
import { plain, significant, type Format } from "./format.js";

export interface Axis {
  label: string;
  format?: Format;
  log?: boolean;
}

/** A number, or a day as YYYY-MM-DD. */
type Place = number | string;

export interface Series extends Key {
  x: readonly Place[];
  /** For a band, its lower edge. A gap is left where there is no value. */
  y: readonly (number | null | undefined)[];
  upper?: readonly number[];
  /** Keeps it out of the legend. */
  unlisted?: boolean;
}

export interface Chart extends Heading {
  x: Axis;
  y: Axis;
  series: Series[];
  /** Draws a rule at this height. */
  level?: number;
}

const position = (place: Place) => (typeof place === "string" ? new Date(place) : place);

function mark({ shape, colour, opacity, x, y, upper }: Series): Plot.Markish {
  const channels = { x: x.map(position), y };
  if (shape === "band")
    return Plot.areaY(x, { x: channels.x, y1: y, y2: upper, fill: colour, fillOpacity: opacity });
  if (shape === "dots")
    return Plot.dot(x, { ...channels, fill: colour, fillOpacity: opacity, r: x.length > 80 ? 1.5 : 2.5 });
  const strokeDasharray = shape === "dashed" ? "4 3" : undefined;
  return Plot.line(x, {
    ...channels,
    stroke: colour,
    strokeWidth: x.length > 400 ? 1 : 1.6,
    strokeDasharray,
  });
}

/** One row for each place, and a column for each line or edge. */
function rowsOf({ x, series }: Chart): Cell[][] {
  const columns = series.flatMap(({ name, x: places, y, upper }) =>
    Object.entries(upper ? { [`${name}, lower`]: y, [`${name}, upper`]: upper } : { [name]: y }).map(
      ([title, values]) => ({ title, values: new Map(places.map((place, index) => [place, values[index]])) }),
    ),
  );
  const places = [...new Set(series.flatMap((one) => one.x))].sort((a, b) => (a < b ? -1 : 1));
  return [
    [x.label, ...columns.map(({ title }) => title)],
    ...places.map((place) => [place, ...columns.map(({ values }) => values.get(place) ?? undefined)]),
  ];
}

const acrossAxis = ({ label, format = plain }: Axis, width: number, isTime = false): Plot.ScaleOptions => ({
  labelAnchor: "center",
  labelArrow: "none",
  ticks: width / 90,
  ...(isTime ? { label: null } : { label, tickFormat: format }),
});

/** Those between the lowest and highest value, or a count of ticks if that leaves under two. */
function powersOfTen(series: Series[]): number[] | number {
  const exponents = series.flatMap(({ y }) => y.flatMap((value) => (value ? [Math.log10(value)] : [])));
  const lowest = Math.ceil(exponents.reduce((a, b) => Math.min(a, b), Infinity));
  const length = Math.floor(exponents.reduce((a, b) => Math.max(a, b), -Infinity)) - lowest + 1;
  return length >= 2 ? Array.from({ length }, (_, index) => Number(`1e${lowest + index}`)) : 5;
}

export function chart(spec: Chart): TemplateResult {
  const { x, y, series, level } = spec;
  const format = y.format ?? significant(6);
  const listed = series.filter(({ unlisted }) => !unlisted);
  return drawingCard({
    ...spec,
    keys: listed.length > 1 ? listed : [],
    rows: () => rowsOf(spec),
    options: (width) => ({
      marginLeft: 54,
      x: acrossAxis(x, width, typeof series[0]?.x[0] === "string"),
      y: {
        label: y.label,
        labelArrow: "none",
        type: y.log ? "log" : "linear",
        nice: !y.log,
        ticks: y.log ? powersOfTen(series) : 5,
        grid: true,
        tickFormat: format,
      },
      marks: [level === undefined ? null : Plot.ruleY([level], { strokeOpacity: 0.5 }), ...series.map(mark)],
    }),
  });
}

/** The median within its 15th to 85th and 5th to 95th percentiles. */
export function fan(
  x: readonly number[],
  spread: Omit<Summary, "mean">[],
  colour: string = COLOURS[0],
): Series[] {
  const at = (level: keyof (typeof spread)[0]) => spread.map((summary) => summary[level]);
  return [
    { name: "5th–95th", shape: "band", colour, opacity: 0.2, x, y: at("p5"), upper: at("p95") },
    { name: "15th–85th", shape: "band", colour, opacity: 0.35, x, y: at("p15"), upper: at("p85") },
    { name: "Median", shape: "line", colour, x, y: at("p50") },
  ];
}

export interface HeatMap extends Heading {
  x: Axis;
  y: Axis;
  /** The name of the value. */
  value: string;
  /** At whole numbers. */
  cells: { x: number; y: number; value: number }[];
  /** The size at which the colour is full. */
  full: number;
}

/** Orange above zero and blue below, fading into the page at zero. */
export function heatMap(spec: HeatMap): TemplateResult {
  const { cells, full } = spec;
  const colourOf = (value: number) => COLOURS[value < 0 ? 0 : 1];
  const opacityOf = (value: number) => Math.min(1, Math.abs(value) / full);
  const edge = (axis: "x" | "y", offset: number) => cells.map((cell) => cell[axis] + offset);
  const keys = [-full, -full / 3, full / 3, full].map((value): Key => ({
    name: `${value === -full ? "≤ " : value === full ? "≥ " : ""}${significant(2)(value)}`,
    colour: colourOf(value),
    opacity: opacityOf(value),
    shape: "band",
  }));
  return drawingCard({
    ...spec,
    keys,
    rows: () => [[spec.x.label, spec.y.label, spec.value], ...cells.map(({ x, y, value }) => [x, y, value])],
    options: (width) => ({
      x: acrossAxis(spec.x, width),
      y: { label: spec.y.label, labelArrow: "none", ticks: 6, tickFormat: plain },
      color: { type: "identity" },
      opacity: { type: "identity" },
      marks: [
        Plot.rect(cells, {
          x1: edge("x", -0.5),
          x2: edge("x", 0.5),
          y1: edge("y", -0.5),
          y2: edge("y", 0.5),
          fill: cells.map(({ value }) => colourOf(value)),
          fillOpacity: cells.map(({ value }) => opacityOf(value).toFixed(2)),
          shapeRendering: "crispEdges",
        }),
      ],
    }),
  });
}

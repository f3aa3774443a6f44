// What every chart shares: its size, its legend and its export.
import * as Plot from "@observablehq/plot";
import { html, type TemplateResult } from "lit/html.js";
import type { Cell } from "../../shared/csv.js";
import { download } from "../../shared/download.js";
import { card, fileName, saveCsv, type Heading } from "./cards.js";

/** Mid tones that stand out on white and on the dark page, so that an export needs no other palette. */
export const COLOURS = ["#2380bf", "#d9691c", "#1f9670", "#a862c9", "#d4486a", "#8b8f24"] as const;
export const GREY = "#7d8b96";
export const colourAt = (index: number): string => COLOURS[index % COLOURS.length] ?? GREY;

export interface Key {
  name: string;
  colour: string;
  shape: "line" | "dashed" | "dots" | "band";
  opacity?: number;
}

export interface Drawing extends Heading {
  keys: Key[];
  options(width: number): Plot.PlotOptions;
  /** What is drawn, with a header row. */
  rows(): Cell[][];
}

const FONT_SIZE = 12;
const LINE_HEIGHT = 20;
const EXPORT_WIDTH = 760;

function element(
  name: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const node = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, String(value));
  node.append(...children);
  return node;
}

function swatch({ shape, colour, opacity = 1 }: Key): SVGElement {
  if (shape === "dots") return element("circle", { cx: 9, r: 3, fill: colour });
  if (shape === "band") return element("rect", { y: -6, width: 18, height: 12, fill: colour, opacity });
  const dashes = shape === "dashed" ? "4 3" : "none";
  return element("line", { x2: 18, stroke: colour, "stroke-width": 2, "stroke-dasharray": dashes });
}

function legend(keys: Key[], width: number, top: number): { items: SVGElement[]; bottom: number } {
  let x = 0;
  let y = top + LINE_HEIGHT / 2;
  const items = keys.map((key) => {
    const length = 42 + key.name.length * FONT_SIZE * 0.56;
    if (x > 0 && x + length > width) [x, y] = [0, y + LINE_HEIGHT];
    const place = `translate(${x},${y})`;
    x += length;
    return element(
      "g",
      { transform: place },
      swatch(key),
      element("text", { x: 23, dy: "0.35em" }, key.name),
    );
  });
  return { items, bottom: keys.length > 0 ? y + LINE_HEIGHT / 2 : top };
}

/** The chart with its legend, as one self-contained picture. */
function picture(drawing: Drawing, width: number, title?: string): SVGElement {
  const height = Math.round(Math.min(Math.max(width * 0.6, 260), 320));
  const plot = Plot.plot({ width, height, marginTop: 28, marginBottom: 40, ...drawing.options(width) });
  // The page's security policy allows no inline sheet, and the picture needs none.
  plot.querySelector("style")?.remove();
  plot.removeAttribute("font-family");
  plot.setAttribute("font-size", String(FONT_SIZE));
  const heading = title ? [element("text", { y: 18, "font-size": 16, "font-weight": 600 }, title)] : [];
  const { items, bottom } = legend(drawing.keys, width, title ? 30 : 0);
  const body = element("g", { transform: `translate(0,${bottom})` }, plot);
  const size = { width, height: bottom + height, viewBox: `0 0 ${width} ${bottom + height}` };
  return element(
    "svg",
    { ...size, fill: "currentColor", "font-size": FONT_SIZE },
    ...heading,
    ...items,
    body,
  );
}

function saveSvg(drawing: Drawing): void {
  const inner = picture(drawing, EXPORT_WIDTH, drawing.title);
  const size = { width: EXPORT_WIDTH + 32, height: Number(inner.getAttribute("height")) + 32 };
  const svg = element(
    "svg",
    { ...size, color: "#16222c", "font-family": "system-ui, sans-serif" },
    element("title", {}, drawing.title),
    element("rect", { ...size, fill: "#fff" }),
    element("g", { transform: "translate(16,16)" }, inner),
  );
  download(fileName(drawing.title, "svg"), "image/svg+xml", new XMLSerializer().serializeToString(svg));
}

/** Draws at its own width, so that text keeps its size on any screen. */
class ChartElement extends HTMLElement {
  #drawing?: Drawing;
  #width = 0;
  readonly #observer = new ResizeObserver(() => {
    if (this.clientWidth !== this.#width) requestAnimationFrame(() => this.#draw());
  });

  set drawing(drawing: Drawing) {
    this.#drawing = drawing;
    this.#draw();
  }

  connectedCallback(): void {
    this.#observer.observe(this);
  }

  disconnectedCallback(): void {
    this.#observer.disconnect();
  }

  #draw(): void {
    this.#width = this.clientWidth;
    if (!this.#drawing || this.#width === 0) return;
    const svg = picture(this.#drawing, this.#width);
    svg.setAttribute("aria-hidden", "true");
    this.replaceChildren(svg);
  }
}
customElements.define("workbench-chart", ChartElement);

export function drawingCard(drawing: Drawing): TemplateResult {
  const label = `Chart: ${drawing.title}. Its figures are in the CSV export.`;
  return card(
    drawing,
    html`<workbench-chart role="img" aria-label=${label} .drawing=${drawing}></workbench-chart>`,
    {
      CSV: () => saveCsv(drawing.title, drawing.rows()),
      SVG: () => saveSvg(drawing),
    },
  );
}

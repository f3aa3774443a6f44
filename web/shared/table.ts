import { html, type TemplateResult } from "lit/html.js";
import { later } from "./later.js";

const body = (rows: unknown[][]) =>
  rows.map(
    ([first, ...rest]) =>
      html`<tr>
        <th scope="row">${first}</th>
        ${rest.map((cell) => html`<td>${cell}</td>`)}
      </tr>`,
  );

/**
 * A table of figures. Each row's first cell heads it. Too wide a one scrolls, by keyboard too.
 * With `rowsAFrame` it is laid out in parts, so that a long one does not hold up a phone.
 */
export function table(
  caption: string,
  head: unknown[],
  rows: unknown[][],
  rowsAFrame = rows.length || 1,
): TemplateResult {
  const batches = Array.from({ length: Math.ceil(rows.length / rowsAFrame) }, (_, index) =>
    rows.slice(index * rowsAFrame, (index + 1) * rowsAFrame),
  );
  return html`<div class="table" role="group" aria-label=${caption} tabindex="0">
    <table>
      <caption>
        ${caption}
      </caption>
      <thead>
        <tr>
          ${head.map((cell) => (cell ? html`<th scope="col">${cell}</th>` : html`<td></td>`))}
        </tr>
      </thead>
      <tbody>
        ${batches.map((batch, index) => (index === 0 ? body(batch) : later(() => body(batch))))}
      </tbody>
    </table>
  </div>`;
}

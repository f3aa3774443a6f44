import { html, type TemplateResult } from "lit/html.js";

/** A table of figures. Each row's first cell heads it. Too wide a one scrolls, by keyboard too. */
export function table(caption: string, head: unknown[], rows: unknown[][]): TemplateResult {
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
        ${rows.map(
          ([first, ...rest]) =>
            html`<tr>
              <th scope="row">${first}</th>
              ${rest.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

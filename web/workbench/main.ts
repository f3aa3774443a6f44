import { html, nothing, render } from "lit/html.js";
import { keyed } from "lit/directives/keyed.js";
import { drawWith, redraw } from "./redraw.js";
import { Session } from "./session.js";
import { draft } from "./set/draft.js";
import { toolView } from "./tool-view.js";
import { tools } from "./tools/index.js";

const sessions = tools.map((tool) => new Session(tool));
/** The tool that the address names, or else the first. */
const shown = () => sessions.reduce((found, next) => (location.hash === `#${next.tool.id}` ? next : found));

function tab(session: Session) {
  const { id, title, followsSet } = session.tool;
  const count = followsSet ? draft.adoptions.length : 0;
  return html`<a href="#${id}" aria-current=${session === shown() ? "page" : nothing}>
    ${title}${count > 0 ? html` <span class="badge">${count} adopted</span>` : nothing}
  </a>`;
}

const page = () =>
  html`<header>
      <div class="masthead">
        <p class="brand">Pensio <span>workbench</span></p>
        <p class="hint">Your files stay on this device.</p>
        <a href="../">Calculator</a>
      </div>
      <nav aria-label="Tools">${sessions.map(tab)}</nav>
    </header>
    <main>${keyed(shown(), toolView(shown()))}</main>`;

function enter(): void {
  const session = shown();
  document.title = `${session.tool.title} – Pensio workbench`;
  redraw();
  if (session.tool.followsSet && !session.outcome?.current) void session.run();
}

const dark = matchMedia("(prefers-color-scheme: dark)");
const followScheme = () => document.body.classList.toggle("dark", dark.matches);
dark.addEventListener("change", followScheme);
followScheme();

draft.addEventListener("change", () => {
  for (const session of sessions) if (session.tool.followsSet) session.edit();
  enter();
});
addEventListener("hashchange", () => {
  enter();
  document.querySelector("h1")?.focus();
});
// A file that misses its box would replace the page, and all the work on it.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());
addEventListener("beforeunload", (event) => draft.unsaved && event.preventDefault());

document.body.replaceChildren();
drawWith(() => render(page(), document.body));
enter();

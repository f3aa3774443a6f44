import { html, render } from "lit/html.js";
import { canRunCore } from "../module/compile.js";
import { describe } from "../module/error.js";
import { load, type Pensio, type ProjectResult } from "../module/pensio.js";
import { afterPaint } from "../shared/later.js";
import { styleSheet } from "../shared/style-sheet.js";
import { Figures } from "./figures.js";
import { chooseTag, LANGUAGES, languageOf, loadMessages, type Messages } from "./messages/catalogue.js";
import { settledRemarks, type Remark } from "./notices.js";
import type * as Panels from "./panels/panels.js";
import { ConfigError, readSettings } from "./read-config.js";
import { Store } from "./store.js";
import { announcement } from "./views/answer.js";
import { page } from "./views/page.js";
import type { View } from "./views/view.js";

const LINK_PREFIX = "#pensio=";
const NOT_LOADED = "Part of the calculator did not load. Check your connection and reload the page.";

/** One calculator, from reading its configuration until it is stopped. */
export class Controller {
  readonly #root = document.createElement("div");
  readonly #stopped = new AbortController();
  readonly #darkDevice = matchMedia("(prefers-color-scheme: dark)");
  #pensio?: Promise<Pensio>;
  #store?: Store;
  #panels?: typeof Panels;
  #panelsLoad?: Promise<typeof Panels>;
  #remarks: Remark[] = [];
  #announcement = "";
  #isRenderDue = false;
  #watchedAmounts?: Element;
  #wantedTag?: string;

  constructor(
    private readonly host: HTMLElement,
    private readonly shadow: ShadowRoot,
  ) {
    this.#root.className = "root";
    void this.#start();
  }

  stop(): void {
    this.#stopped.abort();
    this.#store?.projections.cancel();
    void this.#pensio?.then((pensio) => pensio.close()).catch(() => undefined);
  }

  async showLanguage(tag: string): Promise<void> {
    const store = this.#store;
    this.#wantedTag = tag;
    if (!store) return;
    try {
      const messages = await loadMessages(tag);
      if (this.#wantedTag === tag) store.setMessages(messages);
    } catch (cause) {
      store.show({ reports: { top: { key: "fatal.load", failed: true, detail: describe(cause) } } });
    }
  }

  async #start(): Promise<void> {
    const pageTag = this.host.closest("[lang]")?.getAttribute("lang") ?? "";
    const tags = [pageTag, ...navigator.languages];
    this.#pensio = load({ worker: true });
    this.#pensio.catch(() => undefined);
    let messages: Messages | undefined;
    try {
      const settings = await readSettings(this.host);
      const { lang } = settings.config;
      messages = await loadMessages(this.#wantedTag ?? lang ?? chooseTag(tags, settings.languages));
      const store = new Store(settings, messages, await this.#pensio, {
        changed: () => this.#requestRender(),
        edited: () => this.#forgetLink(),
        answered: (result) => this.#emit(result),
      });
      if (settings.config.defaults || settings.config.strategies || settings.config.assumptions) {
        await (await import("./check-scheme.js")).checkScheme(store);
      }
      await this.#openLink(store);
      if (this.#stopped.signal.aborted) return;
      this.#store = store;
      this.#listen(store);
      store.compute();
    } catch (cause) {
      messages ??= await loadMessages(chooseTag(tags, LANGUAGES)).catch(() => undefined);
      this.#showFailure(cause, messages);
    }
  }

  #showFailure(cause: unknown, messages?: Messages): void {
    if (this.#stopped.signal.aborted) return;
    const key = !canRunCore()
      ? "fatal.browser"
      : cause instanceof ConfigError
        ? "fatal.config"
        : "fatal.load";
    const note = html`<p class="note error" role="alert" lang=${messages?.language ?? "en"}>
      ${messages?.t(key) ?? NOT_LOADED} <small lang="en">${describe(cause)}</small>
    </p>`;
    this.#store = undefined;
    render(html`<slot name="heading"></slot>${note}`, this.#root);
    this.shadow.replaceChildren(this.#root);
  }

  #listen(store: Store): void {
    const { signal } = this.#stopped;
    this.#darkDevice.addEventListener("change", () => this.#requestRender(), { signal });
    addEventListener("hashchange", () => void this.#openLink(store), { signal });
    addEventListener("beforeprint", () => this.#panels?.printInPlace(this.#view(store), this.shadow), {
      signal,
    });
  }

  #hasLink(store?: Store): boolean {
    return Boolean(store?.settings.config.shareLinks) && location.hash.startsWith(LINK_PREFIX);
  }

  async #openLink(store: Store): Promise<void> {
    if (this.#hasLink(store)) await (await this.#loadPanels()).openLink(store, location.hash);
  }

  /** Once the plan changes, the address no longer describes it and must not be passed on as if it did. */
  #forgetLink(): void {
    if (this.#hasLink(this.#store))
      history.replaceState(history.state, "", location.pathname + location.search);
  }

  #emit(result: ProjectResult): void {
    const event = new CustomEvent("pensio-result", {
      detail: structuredClone(result),
      bubbles: true,
      composed: true,
    });
    this.host.dispatchEvent(event);
  }

  #loadPanels(): Promise<typeof Panels> {
    return (this.#panelsLoad ??= import("./panels/panels.js").then((panels) => {
      if (!this.#stopped.signal.aborted) this.shadow.adoptedStyleSheets.push(styleSheet(panels.styles));
      this.#panels = panels;
      this.#requestRender();
      return panels;
    }));
  }

  #view(store: Store): View {
    const { result } = store.projections.main;
    return { store, t: store.t, remarks: this.#remarks, figures: result && new Figures(store, result) };
  }

  #chooseLanguage(language: string): void {
    // The browser's own variant of the language brings the member's number format.
    this.host.lang = navigator.languages.find((tag) => languageOf(tag) === language) ?? language;
  }

  #requestRender(): void {
    if (this.#isRenderDue) return;
    this.#isRenderDue = true;
    queueMicrotask(() => {
      this.#isRenderDue = false;
      if (this.#store && !this.#stopped.signal.aborted) this.#render(this.#store);
    });
  }

  #render(store: Store): void {
    const root = this.#root;
    const { theme = "auto" } = store.settings.config;
    this.#remarks = settledRemarks(store, this.#remarks);
    if (!store.isExample) this.#announcement = announcement(this.#view(store)) ?? this.#announcement;
    root.lang = store.messages.locale;
    root.classList.toggle("dark", theme === "auto" ? this.#darkDevice.matches : theme === "dark");
    const shell = {
      view: () => this.#view(store),
      panels: this.#panels,
      announcement: this.#announcement,
      chooseLanguage: (language: string) => this.#chooseLanguage(language),
    };
    render(page(shell), root);
    if (!root.parentNode) this.shadow.replaceChildren(root);
    this.#watchAmounts();
    if (!this.#panelsLoad && !store.projections.pending) {
      afterPaint()
        .then(() => this.#loadPanels())
        .catch((cause) => {
          const top = { key: "fatal.load", failed: true, detail: describe(cause) } as const;
          if (store.reports.top?.key !== top.key) store.show({ reports: { top } });
        });
    }
  }

  /** Shows the live line whenever the three amounts have scrolled off the top. */
  #watchAmounts(): void {
    const amounts = this.#root.querySelector(".outlooks");
    if (!amounts || amounts === this.#watchedAmounts) return;
    this.#watchedAmounts = amounts;
    const observer = new IntersectionObserver(
      (entries) => this.#root.classList.toggle("scrolled", (entries.at(-1)?.intersectionRatio ?? 1) < 0.7),
      { threshold: 0.7, rootMargin: "0px 0px 100000px 0px" },
    );
    observer.observe(amounts);
    this.#stopped.signal.addEventListener("abort", () => observer.disconnect());
  }
}

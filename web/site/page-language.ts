import { chooseTag, LANGUAGES, loadMessages } from "../calculator/messages/catalogue.js";

/** The language that the address asks for, or else the browser's. */
export function preferredTag(): string {
  return chooseTag(
    [new URLSearchParams(location.search).get("lang") ?? "", ...navigator.languages],
    LANGUAGES,
  );
}

/** Keeps the page's own title and heading in the language that the calculator shows. */
export function followLanguage(calculator: HTMLElement): void {
  async function translate(tag: string): Promise<void> {
    const { t, locale } = await loadMessages(tag);
    document.documentElement.lang = locale;
    document.title = t("title");
    document.querySelector("h1")?.replaceChildren(t("title"));
    document.querySelector("#tagline")?.replaceChildren(t("tagline"));
  }

  const shadow = calculator.shadowRoot as ShadowRoot;
  let shown = "";
  new MutationObserver(() => {
    const tag = shadow.querySelector<HTMLElement>(".root")?.lang;
    if (tag === undefined) return;
    calculator.dataset.ready = "";
    if (tag && tag !== shown) void translate((shown = tag));
  }).observe(shadow, { childList: true, subtree: true, attributeFilter: ["lang"] });
}

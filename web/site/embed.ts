// The page for an iframe. Its policy lets it read a configuration from its own origin only.
import "../calculator/pensio-calculator.js";
import { followLanguage, preferredTag } from "./page-language.js";

const calculator = document.querySelector("pensio-calculator") as HTMLElement;
const query = new URLSearchParams(location.search);
for (const name of ["config", "lang", "theme"]) {
  const value = query.get(name);
  if (value !== null) calculator.setAttribute(name, value);
}
document.documentElement.lang = preferredTag();
followLanguage(calculator);

/** Tells the host the height in three ways, since no one of them works everywhere. */
function fitFrame(): void {
  const height = Math.ceil(document.body.getBoundingClientRect().height);
  (window as { requestResize?: () => void }).requestResize?.();
  (frameElement as HTMLElement | null)?.style.setProperty("height", `${height}px`);
  parent.postMessage({ pensioHeight: height }, "*");
}

if (parent !== window) new ResizeObserver(() => requestAnimationFrame(fitFrame)).observe(document.body);

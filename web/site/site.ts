import "../calculator/pensio-calculator.js";
import { followLanguage, preferredTag } from "./page-language.js";

/** The offline copy is fetched this long after the first result, when it holds nothing up. */
const OFFLINE_DELAY_MS = 1000;

function keepForOffline(): void {
  // Without a service worker, as on plain HTTP, the site still works online.
  if ("serviceWorker" in navigator)
    navigator.serviceWorker.register("service-worker.js").catch(() => undefined);
}

const calculator = document.querySelector("pensio-calculator") as HTMLElement;
followLanguage(calculator);
calculator.addEventListener("pensio-result", () => setTimeout(keepForOffline, OFFLINE_DELAY_MS), {
  once: true,
});

function keepLanguageInAddress(): void {
  // The address carries the chosen language, so that a reload and a shared link keep it.
  new MutationObserver(() => {
    const url = new URL(location.href);
    url.searchParams.set("lang", calculator.lang);
    history.replaceState(null, "", url);
  }).observe(calculator, { attributeFilter: ["lang"] });
}

// The browser is slow to name its languages, and this task has already run every module.
setTimeout(() => {
  calculator.lang = preferredTag();
  keepLanguageInAddress();
});

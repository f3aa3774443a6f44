import { expect } from "@playwright/test";
import { DIST, findFile, serve } from "../../scripts/serve.mjs";
import { Calculator, test } from "./support/calculator.js";

test.use({ serviceWorkers: "allow" });

/** The same files as a later release would have them: another page, and another name for its cache. */
function asNextRelease(path, file) {
  const text = String(file.body);
  if (path === "/") return { ...file, body: text.replace("<main>", '<main id="next-release">') };
  return path === "/service-worker.js"
    ? { ...file, body: text.replace(/"[0-9a-f]{8}"/, '"00000000"') }
    : file;
}

test("from a sub-path, the site works offline after one visit and picks up a new release", async ({
  page,
}) => {
  let release = (path, file) => file;
  const find = async (address) => {
    const path = address.replace(/^\/tools\/pension/, "");
    const file = path !== address && (await findFile(DIST, path));
    return file && release(path, file);
  };
  let server = await serve(find);
  const calculator = new Calculator(page, `${server.url}tools/pension/`);
  const isKept = (count) =>
    expect
      .poll(() =>
        page.evaluate(async () => {
          const { active, installing, waiting } = (await navigator.serviceWorker.getRegistration()) ?? {};
          const names = await caches.keys();
          const kept = await Promise.all(names.map((cacheName) => caches.match("./", { cacheName })));
          return active?.state === "activated" && !installing && !waiting ? kept.filter(Boolean).length : 0;
        }),
      )
      .toBe(count);

  try {
    await calculator.open();
    const online = await calculator.amounts.allTextContents();
    await isKept(1);
    server.close();
    await calculator.open("?lang=en");
    await expect(calculator.amounts).toHaveText(online);
    await page.locator(".language select").selectOption("nl");
    await expect(page).toHaveTitle("Pensioenplanner");

    release = asNextRelease;
    server = await serve(find, Number(new URL(server.url).port));
    await calculator.open();
    await expect(page.locator("#next-release")).toBeVisible();
    await isKept(2);
    server.close();
    await calculator.open("index.html");
    await expect(page.locator("#next-release")).toBeVisible();
  } finally {
    server.close();
  }
});

import { expect } from "@playwright/test";
import { examples } from "../../web/workbench/examples/examples.mjs";
import { numberIn } from "./support/calculator.js";
import { test } from "./support/workbench.js";

const HOSTILE = '=1+1<img src=x onerror="alert(1)">';

test("fits go into a set that is saved, opened again, and run by the calculator", async ({
  workbench,
  page,
  core,
}) => {
  await workbench.open("life-table");
  const fits = {};
  for (const title of ["Life table", "Yield curve", "Interest rates", "Inflation", "Equity"]) {
    await workbench.turnTo(title);
    await workbench.runExample();
    Object.assign(fits, await workbench.result());
    await workbench.press("Use in the assumption set");
  }
  // What the examples were drawn from.
  expect(Math.abs(fits.rates.a - 0.45)).toBeLessThan(0.03);
  expect(Math.abs(fits.rates.h - 4e-4)).toBeLessThan(4e-5);
  expect(numberIn(await workbench.figure("Yearly volatility").innerText())).toBeCloseTo(
    100 * fits.equity.volatility,
    2,
  );

  await workbench.turnTo("Assumption set");
  await workbench.field("/assumptions/name").fill(HOSTILE);
  await workbench.field("/assumptions/date").fill("2027-01-29");
  await workbench.unfold("Your own figures");
  await workbench.field("/assumptions/annuity/rate").fill("1,75 %");
  await page.getByRole("button", { name: "Remove Inflation" }).click();
  await expect(workbench.figure("Name")).toHaveText(HOSTILE);
  await workbench.expectState("current");
  await expect(workbench.figure("Martingale test")).toHaveText("Passed");

  const saved = await workbench.download("Save the set");
  const set = JSON.parse(saved);
  expect(set).toMatchObject({
    name: HOSTILE,
    year: 2027,
    mortality: fits.mortality,
    annuity: { rate: 0.0175 },
  });
  expect(set.market).toMatchObject({
    svensson: fits.curve.svensson,
    rates: { a: fits.rates.a, rho: fits.rates.rho },
    equity: { premium: fits.equity.premium, volatility: fits.equity.volatility },
    inflation: { mean: 0.02 },
  });
  expect(set.sources.join()).toMatch(/made-up-yields\.csv.*Entered by hand.*Annuity rate/);

  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Open the calculator on this set" }).click();
  const calculator = await opened;
  const expected = await core({ member: { age: 35, salary: 36000, balance: 20000 }, assumptions: set });
  await expect(calculator.locator("#assumed")).toContainText(HOSTILE);
  await expect(calculator.locator("#answer")).toHaveAttribute("data-state", "current");
  const shown = numberIn(await calculator.locator(".outlooks .amount").nth(1).innerText());
  expect(shown / (expected.strategies[0].pension.real.p50 / 12)).toBeCloseTo(1, 1);
  await calculator.close();

  await page.reload();
  await workbench.drop("setFile", { "set.json": saved.replace('"rho": ', '"rho": 9, "x": ') });
  await expect(workbench.remarks("setFile")).toContainText("set.json was not opened: /market/rates/rho");
  await workbench.drop("setFile", { "set.json": saved });
  await expect(workbench.figure("Name")).toHaveText(HOSTILE);
  expect((await workbench.result()).set).toEqual(set);
});

test("errors stand beside their fields, and a file's choices are offered", async ({ workbench, page }) => {
  await workbench.open("inflation");
  await workbench.field("/inflation/mean").fill("two");
  await workbench.press("Fit");
  await expect(workbench.remarks("/inflation")).toHaveText("Choose a file, or drop one here.");
  await expect(workbench.remarks("/inflation/mean")).toContainText("Enter a number");
  await expect(workbench.field("/inflation")).toBeFocused();

  const rows = examples["made-up-inflation.csv"].trim().split("\n").slice(1);
  const file = ["date,north,south", ...rows.map((row) => row.replace(",", ",1%,"))];
  await workbench.drop("/inflation", { "two.csv": file.join("\n") });
  await workbench.field("/inflation/mean").fill("200");
  await workbench.field("/inflation/mean").press("Enter");
  await expect(workbench.remarks("/inflation/mean")).toHaveText("Enter a value from -10% to 50%.");

  await workbench.field("/inflation/mean").fill("2");
  await workbench.press("Fit");
  const column = page.getByLabel("Column of two.csv");
  await expect(column).toBeFocused();
  await column.selectOption("south");
  await workbench.press("Fit");
  await expect(workbench.figure("Long-run mean")).toHaveText("2.00%");

  await workbench.drop("/inflation", { "bad.csv": "date,rate\n2020-01-31,1%\n2020-02-30,1%" });
  await workbench.expectState("stale");
  await workbench.press("Fit");
  await expect(workbench.remarks("/inflation")).toContainText("bad.csv, row 3");
  await workbench.expectState("empty");
});

test("a result is set aside when an input changes, and a run can be stopped", async ({ workbench, page }) => {
  await workbench.open("rates");
  await workbench.runExample();
  await workbench.field("/rates/from").fill("2010-01-01");
  await workbench.expectState("stale");
  await expect(page.locator(".outcome")).toHaveAttribute("inert");

  // Fifty years of days at twenty maturities take far longer than this test waits.
  const terms = Array.from({ length: 20 }, (_, index) => index + 1);
  const days = Array.from({ length: 18000 }, (_, day) => [
    new Date(Date.UTC(2010, 0, 1 + day)).toISOString().slice(0, 10),
    ...terms.map((term) => `${(2 + Math.sin(day / 200 + term / 9)).toFixed(2)}%`),
  ]);
  await workbench.press("Remove made-up-yields.csv");
  await workbench.drop("/rates/files", {
    "long.csv": [["date", ...terms.map((term) => `${term}Y`)], ...days].join("\n"),
  });
  await expect(page.getByText("long.csv")).toBeVisible();
  await workbench.press("Fit");
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", /^0\.\d/);
  await workbench.press("Cancel");
  await expect(page.getByRole("status")).toHaveText("Cancelled.");
  await workbench.expectState("stale");

  await workbench.press("Fit");
  await workbench.field("/rates/to").fill("2030");
  await expect(page.getByRole("status")).toHaveText("Stopped, because the inputs changed.");
  await workbench.runExample();
  await expect(workbench.figure("Days observed")).toHaveText("241");
});

test("tables and charts are exported whole, and a user's text stays text", async ({ workbench, page }) => {
  await workbench.open("life-table");
  await workbench.runExample();
  const { female } = await workbench.result();
  const residuals = (await workbench.download("Save Residuals, women as CSV")).trim().split("\r\n");
  expect(residuals).toHaveLength(1 + 43 * 51);
  expect(residuals[1]).toBe(`1980,40,${female.residuals[0][0]}`);
  expect(await workbench.download("Save Statistics as CSV")).toContain(`Drift of κ,${female.drift},`);

  await workbench.unfold("Comparison");
  await workbench.field("/shippedTable").selectOption("");
  await workbench.drop("/comparison/mortality", { [`${HOSTILE}.csv`]: examples["made-up-table.csv"] });
  await expect(page.getByRole("button", { name: `Remove ${HOSTILE}.csv` })).toBeVisible();
  await workbench.press("Fit");
  await expect(workbench.results).toContainText("Dashed lines are =1+1<img");
  await expect(page.locator("img")).toHaveCount(0);
  const csv = await workbench.download("Save Chance of dying in 2025 as CSV");
  expect(csv).toMatch(/^\uFEFFAge,Women,"Women, =1\+1<img/);

  const drawn = await page.evaluate(
    (text) => {
      const svg = new DOMParser().parseFromString(text, "image/svg+xml");
      const count = (selector) => svg.querySelectorAll(selector).length;
      return {
        title: svg.querySelector("title").textContent,
        lines: count("[aria-label=line] path"),
        faults: count("parsererror"),
      };
    },
    await workbench.download("Save Chance of dying in 2025 as SVG"),
  );
  expect(drawn).toEqual({ title: "Chance of dying in 2025", lines: 4, faults: 0 });
});

test("a published table is read and adopted by keyboard", async ({ workbench, page }) => {
  await workbench.open("published-table");
  await page.getByRole("navigation").getByRole("link").last().focus();
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  await expect(workbench.results).toBeFocused();
  for (const key of ["Tab", "Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("heading", { name: "Assumption set" })).toBeFocused();
  await expect(workbench.figure("Life table")).toContainText("made-up-table");
});

test("a set too large for a link says so, and can still be opened", async ({ workbench, page }) => {
  await workbench.open("set");
  const { set } = await workbench.result();
  const year = Array.from({ length: 121 }, (_, age) => Math.exp((age - 120) / 11));
  const total = { firstAge: 0, firstYear: 2000, qx: Array(100).fill(year) };
  await workbench.drop("setFile", {
    "large.json": JSON.stringify({ ...set, mortality: { rates: { name: "Large", total } } }),
  });
  await expect(workbench.figure("Life table")).toHaveText("Large");
  await expect(workbench.results).toContainText("too large for a link");
  await expect(page.getByRole("link", { name: "Open the calculator" })).toHaveCount(0);
});

test.describe("beside the calculator", () => {
  test.use({ serviceWorkers: "allow" });

  test("members load none of the workbench, and their service worker leaves it working", async ({
    workbench,
    page,
    site,
  }) => {
    const fetched = [];
    page.context().on("request", (request) => fetched.push(request.url()));
    await page.goto(site);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    expect(fetched.filter((url) => url.endsWith(".wasm"))).not.toEqual([]);
    expect(fetched.filter((url) => url.includes("workbench"))).toEqual([]);
    await workbench.open("curve");
    await workbench.runExample();
  });
});

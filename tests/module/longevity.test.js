import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "pensio";

const request = {
  mortality: { table: "pt-2020" },
  arima: { p: 1, q: 1 },
  residualSd: 0.03,
  horizon: 2,
  rates: [0.02, 0],
  fund: "fund.csv",
  longRun: {
    years: 12,
    scenarios: 40,
    contributionShare: 0.02,
    entrants: { number: 51 },
    individualDeaths: true,
  },
  simulation: { scenarios: 300, seed: 2 ** 53 - 1 },
};

test("longevity gives the same bits natively and in wasm, and readable tables", async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "pensio-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const pensio = await load();
  const { csv } = await pensio.run("demo", { kind: "fund", count: 60 });
  writeFileSync(join(folder, "fund.csv"), csv);
  writeFileSync(join(folder, "request.json"), JSON.stringify(request));
  const native = (...flags) =>
    execFileSync("build/native/pensio", ["longevity", join(folder, "request.json"), ...flags], {
      encoding: "utf8",
      stdio: "pipe",
    });

  const files = { "fund.csv": new TextEncoder().encode(csv) };
  assert.deepEqual(JSON.parse(native("--json")), await pensio.run("longevity", request, { files }));
  assert.match(native(), /Change in annuity value.*Buffer needed at 97\.50%.*runs dry/s);
});

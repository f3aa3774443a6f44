import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { load } from "pensio";

const pensio = await load();

const requests = {
  // Enough deaths for the starts to climb a pooled copy first.
  40000: { law: "makeham-beard", terms: ["sex", "sex:Age", "status", "status:Makeham"], trend: true },
  1500: {
    terms: ["sex", "pension", "region"],
    bands: { count: 2 },
    select: true,
    revaluation: 0.01,
    scheme: { column: "schemeType" },
    standard: { table: "de-west-2019" },
  },
};

for (const [count, fields] of Object.entries(requests)) {
  test(`survival on ${count} lives gives the same bits natively and in wasm, and a readable table`, async (context) => {
    const folder = mkdtempSync(join(tmpdir(), "pensio-"));
    context.after(() => rmSync(folder, { recursive: true }));
    const request = { records: "fund.csv", bootstrap: { samples: 50 }, ...fields };
    const options = {
      cwd: folder,
      input: JSON.stringify(request),
      stdio: "pipe",
      encoding: "utf8",
      maxBuffer: 1e8,
    };
    const native = (...args) => execFileSync(resolve("build/native/pensio"), args, options);

    const { csv } = await pensio.run("demo", { kind: "pensioners", count: Number(count) });
    assert.equal(native("demo", "pensioners", count), csv);
    writeFileSync(join(folder, "fund.csv"), csv);
    const result = await pensio.run("survival", request, { files: { "fund.csv": Buffer.from(csv) } });
    assert.deepEqual(JSON.parse(native("survival", "-", "--json")), result);
    assert.ok(native("survival", "-").includes(result.parameters.Age.estimate.toFixed(6)));
  });
}

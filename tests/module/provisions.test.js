import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "pensio";

const pensio = await load();
const request = {
  policies: "policies.csv",
  basis: "demo",
  products: [{ name: "B03", mortality: { table: "nl-2023" } }],
  stresses: ["longevity", "ratesUp"],
  sampling: { repetitions: 20, tolerance: 0.01, search: { k: [1e-5], x0: [1e5, 3e5] } },
  listPolicies: true,
};

function inFolder(context, csv) {
  const folder = mkdtempSync(join(tmpdir(), "pensio-"));
  context.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "policies.csv"), csv);
  const native = (changes, ...flags) => {
    writeFileSync(join(folder, "request.json"), JSON.stringify({ ...request, ...changes }));
    const command = ["provisions", join(folder, "request.json"), ...flags];
    return spawnSync("build/native/pensio", command, { encoding: "utf8", maxBuffer: 1e8 });
  };
  return { folder, native };
}

test("provisions have the same bits on all cores natively as on one in wasm", async (context) => {
  // Enough for two parts.
  const { csv } = await pensio.run("demo", { kind: "policies", count: 35000 });
  const files = { "policies.csv": new TextEncoder().encode(csv) };
  const { stdout } = inFolder(context, csv).native({}, "--json");
  assert.deepEqual(JSON.parse(stdout), await pensio.run("provisions", request, { files }));
});

test("the command lists a bad row, exits with 3, and never writes over its input", async (context) => {
  const csv = `${(await pensio.run("demo", { kind: "policies", count: 200 })).csv}odd,1\n`;
  const { folder, native } = inFolder(context, csv);
  const { status, stdout, stderr } = native({ output: "out.csv" });
  assert.equal(status, 3);
  assert.match(stdout, /Total +200 .*Left out.*longevity.*Total, regression.*20 samples.*Search.*tolerance/s);
  assert.match(stderr, /row 202 \(odd\)/);
  assert.equal(readFileSync(join(folder, "out.csv"), "utf8").trim().split("\n").length, 202);

  assert.equal(native({ output: "policies.csv" }).status, 2);
  assert.equal(readFileSync(join(folder, "policies.csv"), "utf8"), csv);
});

// The commands for a fund's experience and release, natively and in the module.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { load } from "pensio";

const pensio = await load();
const folder = mkdtempSync(join(tmpdir(), "pensio-"));
after(() => rmSync(folder, { recursive: true }));

const native = (args, request) =>
  execFileSync(resolve("build/native/pensio"), args, {
    cwd: folder,
    input: JSON.stringify(request),
    stdio: "pipe",
    encoding: "utf8",
  });

const files = {};
for (const [kind, count] of Object.entries({ population: 1120, memberYears: 3000, records: 3000 })) {
  files[kind] = Buffer.from((await pensio.run("demo", { kind, count })).csv);
  writeFileSync(join(folder, kind), files[kind]);
}

const members = {
  members: "memberYears",
  mortality: { table: "nl-2023" },
  discount: { rates: [0.01, 0.02] },
};
const requests = [
  ["backtest", { records: "records", scenarios: 500 }, /All .* (accepted|rejected)/],
  ["backtest", { ...members, year: 2022, scenarios: 500 }, /with deaths fixed by age/],
  [
    "experience",
    { ...members, reference: "population", borders: [2e4, 3e4, 4e4, 5e4, 6e4] },
    /Fund, by rights/,
  ],
];

for (const [index, [name, request, line]] of requests.entries()) {
  test(`${name} ${index} gives the same bits natively and in wasm, and a readable table`, async () => {
    assert.deepEqual(
      JSON.parse(native([name, "-", "--json"], request)),
      await pensio.run(name, request, { files }),
    );
    assert.match(native([name, "-"], request), line);
  });
}

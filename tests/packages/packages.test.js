// Installs the packages outside the checkout and runs a projection with each. With FROM_GIT=1 they come from
// this repository's committed main, which compiles everything twice more.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { chromium } from "@playwright/test";
import { build, createServer, preview } from "vite";
import { chromiumOptions } from "../browser/support/browsers.js";

const fromGit = Boolean(process.env.FROM_GIT);
const request = '{"member": {"age": 35, "salary": 30000}}';
const run = (program, args, options) =>
  execFileSync(program, args, { encoding: "utf8", stdio: "pipe", maxBuffer: 1e8, ...options });
const medianOf = (json) => JSON.parse(json).strategies[0].pension.real.p50;
const projectWith = (command) => medianOf(run(command, ["project", "-", "--json"], { input: request }));
const expected = projectWith("build/native/pensio");

function copyOutside(context, name) {
  const folder = mkdtempSync(join(tmpdir(), "pensio-"));
  context.after(() => rmSync(folder, { recursive: true }));
  cpSync(`tests/packages/${name}`, folder, { recursive: true });
  return folder;
}

async function medianShownBy(server) {
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByText("If things go badly").first().waitFor();
    return Number(await page.locator("#result:not(:empty)").textContent());
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

test("the npm package runs in Node and in a Vite app, with its types", async (context) => {
  const cwd = copyOutside(context, "vite");
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  const pack = () =>
    JSON.parse(run("npm", ["pack", "--json", "--ignore-scripts", "--pack-destination", cwd]))[0].filename;
  run("npm", ["install", fromGit ? `git+file://${resolve()}` : `./${pack()}`], { cwd });

  const script = `import { load } from "pensio"; console.log(JSON.stringify(await (await load()).run("project", ${request})))`;
  assert.equal(medianOf(run("node", ["--input-type=module", "-e", script], { cwd })), expected);
  run(
    resolve("node_modules/.bin/tsc"),
    ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "main.ts"],
    { cwd },
  );

  const config = { root: cwd, logLevel: "error", server: { host: "127.0.0.1" } };
  await build(config);
  assert.equal(await medianShownBy(await preview(config)), expected);
  assert.equal(await medianShownBy(await (await createServer(config)).listen()), expected);
});

test("a CMake project links the library", (context) => {
  const cwd = copyOutside(context, "cmake");
  const prefix = join(cwd, "installed");
  if (!fromGit) {
    run("cmake", ["--install", "build/native", "--prefix", prefix]);
    assert.equal(projectWith(join(prefix, "bin/pensio")), expected);
  }
  run(
    "cmake",
    ["-B", "build", "-G", "Ninja", fromGit ? `-DPENSIO_GIT=${resolve()}` : `-DCMAKE_PREFIX_PATH=${prefix}`],
    { cwd },
  );
  run("cmake", ["--build", "build"], { cwd });
  assert.equal(medianOf(run(join(cwd, "build/dependent"), [])), expected);
});

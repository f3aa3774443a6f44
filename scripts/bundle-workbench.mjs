// Turns web/workbench/ into dist/workbench/. The page runs on dist/pensio.js, as anyone's own page would.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { examples } from "../web/workbench/examples/examples.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const OUT = "dist/workbench";

const publicModule = {
  name: "public module",
  setup(bundler) {
    bundler.onResolve({ filter: /\/module\/pensio\.js$/ }, () => ({ path: "../pensio.js", external: true }));
  },
};

const { outputFiles } = await build({
  entryPoints: ["web/workbench/main.ts", "web/workbench/styles.css"],
  entryNames: "[name]-[hash]",
  outdir: OUT,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  charset: "utf8",
  write: false,
  logLevel: "warning",
  plugins: [publicModule],
});

const tags = outputFiles.map(({ path }) =>
  path.endsWith(".css")
    ? `<link rel="stylesheet" href="${basename(path)}" />`
    : `<script type="module" src="${basename(path)}"></script>`,
);
const page = readFileSync("web/workbench/index.html", "utf8").replace("<!-- assets -->", tags.join("\n    "));

rmSync(OUT, { recursive: true, force: true });
mkdirSync(`${OUT}/examples`, { recursive: true });
for (const { path, contents } of outputFiles) writeFileSync(path, contents);
for (const [name, text] of Object.entries(examples)) writeFileSync(`${OUT}/examples/${name}`, text);
writeFileSync(`${OUT}/index.html`, page);

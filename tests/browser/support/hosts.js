// Two loopback origins: one that serves Pensio badly, from a sub-path, and one with a made-up fund's pages.
import { DIST, findFile, serve } from "../../../scripts/serve.mjs";

const HOSTILE_CSS = `
  html { font-size: 62.5% }
  * { color: red !important; font: italic 40px/4 serif !important; letter-spacing: 9px !important; text-transform: uppercase }
  input, button, label, section, svg, dl { display: none !important }
  iframe { frame-sizing: content-height; height: auto; min-height: 900px }
  #themed { --pensio-accent: rgb(90, 20, 110) }`;

const RECORDER = `
  window.results = {};
  window.violations = [];
  addEventListener("pensio-result", ({ target, detail }) => (results[target.id] = detail));
  addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective));`;

/** The policy that docs/embedding.md gives, on top of one that allows nothing. */
export const strictPolicy = (origin, workers = `blob: ${origin}`) =>
  `default-src 'none'; style-src 'self'; img-src 'self'; script-src 'self' ${origin} 'wasm-unsafe-eval'; connect-src 'self' ${origin}; worker-src ${workers}`;

export async function startHosts() {
  const hosts = { requests: [], files: {}, missing: undefined };
  const record = async (request) => {
    let body = "";
    for await (const chunk of request) body += chunk;
    hosts.requests.push({ method: request.method, url: request.url, headers: request.headers, body });
  };

  const pensio = await serve(async (path, request) => {
    await record(request);
    if (!path.startsWith("/assets/pensio/") || hosts.missing?.test(path)) return undefined;
    const name = path.slice("/assets/pensio".length);
    return (
      hosts.files[name] ??
      findFile(DIST, name).then((file) => (path.endsWith(".wasm") ? { ...file, type: "text/plain" } : file))
    );
  });
  const fund = await serve(async (path, request) => {
    await record(request);
    if (path === "/host.css") return { type: "text/css", body: HOSTILE_CSS };
    if (path === "/recorder.js") return { type: "text/javascript", body: RECORDER };
    return hosts.files[path];
  });

  const origin = new URL(pensio.url).origin;
  const base = `${pensio.url}assets/pensio/`;
  return Object.assign(hosts, {
    origin,
    base,
    /** Both origins serve it. */
    addJson(path, value) {
      hosts.files[path] = { type: "application/json", body: JSON.stringify(value) };
    },
    /** Returns the address of a new page of the fund's. */
    addPage(
      content,
      {
        policy = strictPolicy(origin),
        script = `<script type="module" src="${base}pensio-calculator.js"></script>`,
      } = {},
    ) {
      const path = `/page-${Object.keys(hosts.files).length}`;
      const body = `<!doctype html><html lang="en"><meta charset="utf-8"><title>A made-up fund</title>
        <link rel="stylesheet" href="/host.css"><script src="/recorder.js"></script>${script}${content}`;
      hosts.files[path] = { type: "text/html", body, headers: { "content-security-policy": policy } };
      return new URL(path, fund.url).href;
    },
    close() {
      pensio.close();
      fund.close();
    },
  });
}

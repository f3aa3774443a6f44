// The exact distribution of deaths against R's PoissonBinomial, on one core. Build deaths_bench first.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const LIVES = 100_000;

/** Made-up chances of dying, from a uniform number. The second has the wider distribution, and is our worse case. */
const FUNDS = {
  "ages 25 to 100": (uniform) => 3e-4 + 2e-5 * Math.exp((25 + 75 * uniform) / 10),
  "q from 0 to 1": (uniform) => uniform,
};

/** Median seconds, without reading. Throws if any cumulative probability differs by 1e-10. */
export function measureDeaths() {
  return Object.entries(FUNDS).map(([fund, chance]) => {
    let state = 1;
    const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
    const input = Array.from({ length: LIVES }, () => chance(uniform())).join("\n");
    const options = { input, maxBuffer: 1e8 };
    const ours = JSON.parse(execFileSync(beside("../../build/native/tests/deaths_bench"), options));
    const theirs = JSON.parse(execFileSync("Rscript", [beside("deaths.R")], options));
    let [gap, difference] = [0, 0];
    for (let deaths = 0; deaths <= LIVES; deaths++) {
      gap += (ours.chances[deaths - ours.fewest] ?? 0) - theirs.chances[deaths];
      difference = Math.max(difference, Math.abs(gap));
    }
    if (!(difference < 1e-10)) throw new Error(`The distributions differ by ${difference}.`);
    const { method, version, seconds: rSeconds } = theirs;
    return {
      fund,
      method,
      version,
      seconds: ours.seconds,
      rSeconds,
      speedUp: rSeconds / ours.seconds,
      difference,
    };
  });
}

if (resolve(process.argv[1] ?? "") === fileURLToPath(import.meta.url)) console.log(measureDeaths());

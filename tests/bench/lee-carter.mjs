// The Poisson Lee-Carter fit against R's gnm, on the same cells. Build lee_carter_bench first.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const PORTUGAL = beside("../../../shared/data/hmd/PRT/");
const [AGES, FIRST_YEAR, YEARS] = [91, 1970, 49];

function portugueseWomen() {
  const column = (name) => {
    const rows = readFileSync(PORTUGAL + name, "utf8")
      .split("\n")
      .map((line) => line.trim().split(/\s+/));
    return new Map(rows.map(([year, age, female]) => [`${year} ${age}`, female]));
  };
  const [deaths, exposures] = [column("Deaths_1x1.txt"), column("Exposures_1x1.txt")];
  return (year, age) => [deaths.get(`${year} ${age}`), exposures.get(`${year} ${age}`)];
}

/** Gompertz with a falling trend, and noise as large as Poisson's. */
function madeUp() {
  let state = 1;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return (year, age) => {
    const exposure = 70000 * Math.exp(-((age / 85) ** 6));
    const mean =
      exposure * (3e-4 + 2e-5 * Math.exp(age / 10)) * Math.exp((1994 - year) * (0.035 - age / 4000));
    const normal = Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
    return [Math.max(0, Math.round(mean + Math.sqrt(mean) * normal)), exposure.toFixed(2)];
  };
}

/** Median seconds a fit, without reading. Throws if the two deviances differ. */
export async function measureLeeCarter({ real = existsSync(PORTUGAL) } = {}) {
  const cell = real ? portugueseWomen() : madeUp();
  let input = "year,age,deaths,exposure\n";
  for (let year = FIRST_YEAR; year < FIRST_YEAR + YEARS; year++) {
    for (let age = 0; age < AGES; age++) input += `${[year, age, ...cell(year, age)].join()}\n`;
  }
  const ours = JSON.parse(execFileSync(beside("../../build/native/tests/lee_carter_bench"), { input }));
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
  const gnm = JSON.parse(execFileSync("Rscript", [beside("lee-carter.R")], { input, env }));
  if (!(Math.abs(ours.deviance / gnm.deviance - 1) < 1e-8)) {
    throw new Error(`The deviance is ${ours.deviance}, but gnm's is ${gnm.deviance}.`);
  }
  return {
    data: real ? "Portuguese women (Human Mortality Database)" : "made up",
    ages: AGES,
    years: YEARS,
    deviance: ours.deviance,
    gnmDeviance: gnm.deviance,
    gnmVersion: gnm.version,
    seconds: ours.seconds,
    gnmSeconds: gnm.seconds,
    speedUp: gnm.seconds / ours.seconds,
  };
}

if (resolve(process.argv[1] ?? "") === fileURLToPath(import.meta.url)) console.log(await measureLeeCarter());

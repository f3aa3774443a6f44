// The case study's 23 parameters on 250,000 made-up lives, against SciPy. Build survival_bench first.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

/** CPU seconds a fit, on one core. Throws if the two maxima differ. */
export function measureSurvival() {
  const printed = execFileSync(beside("../../build/native/tests/survival_bench"), { maxBuffer: 1 << 27 });
  const ours = JSON.parse(printed);
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
  const scipy = JSON.parse(
    execFileSync("/usr/bin/python3", [beside("survival.py")], { input: printed, env }),
  );
  if (!(Math.abs(ours.logLikelihood - scipy.logLikelihood) < 1e-3))
    throw new Error(`The log-likelihood is ${ours.logLikelihood}, but SciPy's is ${scipy.logLikelihood}.`);
  return {
    lives: ours.age.length,
    logLikelihood: ours.logLikelihood,
    seconds: ours.seconds,
    scipy,
    speedUp: scipy.seconds / ours.seconds,
  };
}

if (resolve(process.argv[1] ?? "") === fileURLToPath(import.meta.url)) console.log(measureSurvival());

// The Kalman likelihood of G2++ against NumPy, on the same made-up yields. Build kalman_bench first.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Median seconds a likelihood. Throws if the two values differ. */
export async function measureKalman() {
  const printed = execFileSync(beside("../../build/native/tests/kalman_bench"));
  const ours = JSON.parse(printed);
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
  const numpy = JSON.parse(execFileSync("/usr/bin/python3", [beside("kalman.py")], { input: printed, env }));
  if (!(Math.abs(ours.logLikelihood / numpy.logLikelihood - 1) < 1e-9)) {
    throw new Error(`The log-likelihood is ${ours.logLikelihood}, but NumPy's is ${numpy.logLikelihood}.`);
  }
  return {
    days: ours.days.length,
    maturities: ours.maturities.length,
    logLikelihood: ours.logLikelihood,
    numpyLogLikelihood: numpy.logLikelihood,
    numpyVersion: numpy.version,
    seconds: ours.seconds,
    numpySeconds: numpy.seconds,
    speedUp: numpy.seconds / ours.seconds,
  };
}

if (resolve(process.argv[1] ?? "") === fileURLToPath(import.meta.url)) console.log(await measureKalman());

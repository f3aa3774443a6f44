import { mock } from "node:test";
import { expect, test } from "@playwright/test";
import { Runner } from "../../web/calculator/runner.ts";

/** A run that was outdated as it began, on a clock that only the test moves. */
function outdatedRun() {
  let now = 0;
  mock.method(performance, "now", () => now);
  const timer = mock.method(globalThis, "setTimeout", () => {});
  const { promise, resolve } = withResolver();
  let options;
  const run = (_command, _request, given) => {
    options = given;
    return promise;
  };
  const delivered = [];
  const runner = new Runner({ run }, () => delivered.push("progress"));
  runner.add({ request: {}, done: (outcome) => delivered.push(outcome) });
  runner.dropAll();
  const [onDeadline] = timer.mock.calls[0].arguments;
  const report = (ms, fraction) => {
    now = ms;
    options.onProgress(fraction);
    mock.restoreAll();
  };
  return { signal: options.signal, report, onDeadline, finish: resolve, delivered };
}

function withResolver() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}

test("an outdated run that is nearly done may end, and nothing of it is shown", async () => {
  const run = outdatedRun();
  run.report(600, 0.8);
  expect(run.signal.aborted).toBe(false);
  run.finish({});
  await new Promise(setImmediate);
  expect(run.delivered).toEqual([]);
});

test("an outdated run with far to go is stopped", () => {
  const run = outdatedRun();
  run.report(600, 0.1);
  expect(run.signal.aborted).toBe(true);
});

test("an outdated run that falls silent is stopped at the deadline", () => {
  const run = outdatedRun();
  run.report(100, 0.01);
  expect(run.signal.aborted).toBe(false);
  run.onDeadline();
  expect(run.signal.aborted).toBe(true);
});

/** The smallest of ..., 0.1, 0.5, 1, 5, 10, ... that is at least `size`. */
function stepAtLeast(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 5].find((multiple) => power * multiple >= size) ?? 10);
}

/**
 * Rounds a simulated figure so that its noise is not shown: to a step no finer than its Monte Carlo
 * `margin`, `finest` or three significant digits. With no margin known it keeps two digits.
 */
export function roundToMargin(value: number, margin: number | undefined, finest = 1): number {
  if (value === 0) return 0;
  const magnitude = 10 ** Math.floor(Math.log10(Math.abs(value)));
  const digitStep = magnitude / (margin === undefined ? 10 : 100);
  // However noisy the figure, its first digit stays: zero would say something else.
  const noiseStep = margin ? Math.min(stepAtLeast(margin), magnitude) : 0;
  const step = Math.max(finest, digitStep, noiseStep);
  return Number((Math.round(value / step) * step).toPrecision(12)) + 0;
}

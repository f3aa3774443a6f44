import type { TailSummary } from "../../module/pensio.js";
import type { Series } from "../results/charts.js";

/** The median within the middle 90% and 95% of the scenarios. Only the line is in the legend. */
export function bands(name: string, colour: string, x: number[], spread: TailSummary[]): Series[] {
  const at = (level: keyof TailSummary) => spread.map((summary) => summary[level]);
  const band = { shape: "band", colour, x, opacity: 0.16, unlisted: true } as const;
  return [
    { ...band, name: `${name}, 2.5th–97.5th`, y: at("p2_5"), upper: at("p97_5") },
    { ...band, name: `${name}, 5th–95th`, y: at("p5"), upper: at("p95") },
    { name, shape: "line", colour, x, y: at("p50") },
  ];
}

export const BANDS_NOTE = "Bands hold 90% and 95% of the scenarios.";

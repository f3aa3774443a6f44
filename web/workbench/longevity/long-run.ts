import type { LongRunResult, LongRunYear, TailSummary } from "../../module/pensio.js";
import { chart, type Series } from "../results/charts.js";
import { COLOURS } from "../results/drawing.js";
import { shortPercent } from "../results/format.js";
import { bands, BANDS_NOTE } from "./bands.js";

const YEAR = { label: "Year" };
const [BLUE, ORANGE, GREEN] = COLOURS;

export function longRunReport({ years, generations }: LongRunResult) {
  const x = years.map(({ year }) => year);
  const of = <Value>(pick: (year: LongRunYear) => Value) => years.map(pick);
  const unbuffered = (level: keyof TailSummary, name: string): Series => ({
    name: `Without a buffer, ${name}`,
    shape: "dashed",
    colour: ORANGE,
    x,
    y: of((year) => year.benefitWithoutBuffer[level]),
    unlisted: true,
  });
  const chance = (name: string, key: "dry" | "dryByThen", colour: string): Series => ({
    name,
    shape: "line",
    colour,
    x,
    y: of(({ probability }) => probability[key]),
  });
  return [
    chart({
      title: "The buffer over the years",
      note: BANDS_NOTE,
      x: YEAR,
      y: { label: "Share of members’ wealth", format: shortPercent },
      level: 0,
      series: bands(
        "Median",
        GREEN,
        x,
        of(({ buffer }) => buffer),
      ),
    }),
    chart({
      title: "Chance of running dry",
      note: "The buffer is empty, and benefits fall below the floor.",
      x: YEAR,
      y: { label: "Chance", format: shortPercent },
      level: 0,
      series: [chance("By then", "dryByThen", BLUE), chance("In that year", "dry", ORANGE)],
    }),
    chart({
      title: "Benefits over the years",
      note: `${BANDS_NOTE} Dashed lines hold 95% if the buffer is shared out today.`,
      x: YEAR,
      y: { label: "Share of today’s", format: shortPercent },
      series: [
        ...bands(
          "Median",
          BLUE,
          x,
          of(({ benefit }) => benefit),
        ),
        unbuffered("p2_5", "2.5th"),
        unbuffered("p97_5", "97.5th"),
      ],
    }),
    chart({
      title: "Each generation’s gain",
      note: `From the buffer, with the closing one shared among those left. ${BANDS_NOTE}`,
      x: { label: "Age today" },
      y: { label: "Share of its pensions’ value", format: shortPercent },
      level: 0,
      series: bands(
        "Median",
        BLUE,
        generations.map(({ age }) => age),
        generations.map(({ gain }) => gain),
      ),
    }),
  ];
}

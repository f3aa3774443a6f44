// How results are put into words. Every simulated figure passes through `roundToMargin` here.
import type {
  Distribution,
  Money,
  PoolIncome,
  ProjectResult,
  StrategyResult,
  Summary,
} from "../module/pensio.js";
import { roundToMargin } from "../shared/rounding.js";
import { MONTHS_PER_YEAR } from "./fields/entry.js";
import type { Store } from "./store.js";

export type Level = keyof Summary;

export interface Outlook {
  name: "bad" | "expected" | "good";
  level: Level;
}

export class Figures {
  /** The member's own strategy: the only one in the main result. */
  readonly chosen: StrategyResult;
  /** In how many of 100 futures things go worse than "badly". */
  readonly tail: 5 | 15;
  readonly outlooks: [Outlook, Outlook, Outlook];

  constructor(
    private readonly store: Store,
    readonly result: ProjectResult,
  ) {
    this.chosen = result.strategies[0] as StrategyResult;
    this.tail = (store.settings.percentiles ?? result.assumptions.percentiles) === "5/50/95" ? 5 : 15;
    this.outlooks = [
      { name: "bad", level: `p${this.tail}` },
      { name: "expected", level: "p50" },
      { name: "good", level: this.tail === 5 ? "p95" : "p85" },
    ];
  }

  /** "in today's money" or "in future money". */
  get basis(): string {
    return this.store.t(`basis.${this.store.money}`);
  }

  /** A small run reports no margin, so about that of a plain sample's percentile stands in. */
  margin({ margin, sd }: Distribution, level: Level): number {
    return margin?.[level] ?? (3 * sd) / Math.sqrt(this.result.scenarios);
  }

  rounded(amounts: Money, level: Level, parts = 1): number {
    const values = amounts[this.store.money];
    return roundToMargin(values[level] / parts, this.margin(values, level) / parts);
  }

  roundedRatio(ratios: Distribution, level: Level, finest = 0.01): number {
    return roundToMargin(ratios[level], this.margin(ratios, level), finest);
  }

  amount(amounts: Money, level: Level = "p50"): string {
    return this.store.formats.money(this.rounded(amounts, level));
  }

  monthly(yearly: Money, level: Level = "p50"): string {
    return this.store.formats.money(this.rounded(yearly, level, MONTHS_PER_YEAR));
  }

  /** A month of retirement. Later years come without a margin, so about that of a plain sample stands in. */
  roundedLater(point: PoolIncome, kind: "variable" | "fixed", level: Level): number {
    const { pension, poolIncome } = this.chosen;
    if (kind === "variable" && point === poolIncome?.[0])
      return this.rounded(pension, level, MONTHS_PER_YEAR);
    const yearly = point[kind][this.store.money];
    const relativeSd = yearly.p50 > 0 ? (yearly.p85 - yearly.p15) / (2 * yearly.p50) : 0;
    const monthly = yearly[level] / MONTHS_PER_YEAR;
    return roundToMargin(monthly, (3 * relativeSd * monthly) / Math.sqrt(this.result.scenarios));
  }

  monthlyLater(point: PoolIncome, kind: "variable" | "fixed", level: Level): string {
    return this.store.formats.money(this.roundedLater(point, kind, level));
  }

  /** For an amount that comes without a margin: two digits. */
  roughly(value: number, options?: Intl.NumberFormatOptions): string {
    return this.store.formats.money(roundToMargin(value, undefined), options);
  }

  share(shares: Distribution, level: Level = "p50"): string {
    return this.store.formats.percent(this.roundedRatio(shares, level));
  }

  /** Never 0% or 100%: a simulation cannot show that something is certain. */
  chance(
    probability: number,
    margin = this.result.scenarios < 1000 ? this.result.scenarios ** -0.5 : 0,
  ): string {
    const { t, formats } = this.store;
    const step = margin > 0.05 ? 0.1 : margin > 0.01 ? 0.05 : 0.01;
    if (probability < step) return t("lessThan", { share: formats.percent(step) });
    if (probability > 1 - step) return t("moreThan", { share: formats.percent(1 - step) });
    return formats.percent(Math.round(probability / step) * step);
  }

  /** "67", or "67 years and 5 months". */
  age(age: number): string {
    const { t, formats } = this.store;
    const months = Math.round(age * MONTHS_PER_YEAR);
    const [years, rest] = [Math.floor(months / MONTHS_PER_YEAR), months % MONTHS_PER_YEAR];
    if (rest === 0) return t("ageYears", { years });
    return t("ageYearsMonths", { years, months: formats.duration(rest, "month") });
  }

  get totalWithOthers(): Money | undefined {
    return this.result.otherPensions.some(({ counted }) => counted) ? this.chosen.income?.total : undefined;
  }

  get retirementAge(): string {
    const { age, retirementAge = age } = this.result.inputs.member;
    return this.age(retirementAge);
  }
}

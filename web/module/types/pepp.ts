import type { AssumptionSet, AssumptionSetName } from "./assumptions.js";
import type { Fees, Market, Simulation, Strategy, Style } from "./requests.js";
import type { Money, SimulatedResult } from "./results.js";

export interface PeppRequest {
  assumptions?: AssumptionSetName | AssumptionSet;
  /** Default: balanced. */
  strategy?: Style | Strategy;
  fees?: Fees;
  market?: Market;
  simulation?: Simulation;
}

export interface PeppCategory {
  category: 1 | 2 | 3 | 4;
  /** Whether the Monte Carlo error reaches into another category. */
  nearBoundary: boolean;
}

export interface PeppMeasure extends PeppCategory {
  value: number;
  /** Half the width of the 95% interval. */
  margin?: number;
  /** The upper bounds, inclusive, of categories 1 to 3. */
  bounds: [number, number, number];
}

/** The three measures compare the capital with the contributions, each raised by inflation. */
export interface PeppSaver {
  years: number;
  paidIn: number;
  /** The regulation's scenarios are p5, p15, p50 and p85 of `real`. */
  capital: Money;
  notRecouping: PeppMeasure;
  shortfall: PeppMeasure;
  reward: PeppMeasure;
  /** The median real capital without costs less that with them, and its share of the former. */
  reductionInWealth: { amount: number; share: number };
}

export interface Article14Test {
  /** `recoupsCapital` binds only a Basic PEPP without a guarantee. */
  test: "stressLoss" | "beatsInflation" | "recoupsCapital";
  years: number;
  value: number;
  margin?: number;
  limit: number;
  passed: boolean;
  nearBoundary: boolean;
}

export interface PeppResult extends SimulatedResult {
  inputs: PeppRequest;
  summaryRisk: PeppCategory;
  /** 40, 30, 20 and 10 years from retirement. */
  savers: PeppSaver[];
  article14: Article14Test[];
  /** Which bounds to check against the Official Journal. */
  note: string;
}

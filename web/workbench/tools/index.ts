import { assumptionSet } from "./assumption-set.js";
import { backtest } from "./backtest.js";
import { equity } from "./equity.js";
import { experience } from "./experience.js";
import { inflation } from "./inflation.js";
import { interestRates } from "./interest-rates.js";
import { lifeTable } from "./life-table.js";
import { longevity } from "./longevity.js";
import { provisions } from "./provisions.js";
import { publishedTable } from "./published-table.js";
import { survival } from "./survival.js";
import { yieldCurve } from "./yield-curve.js";

/** In the order of the page's tabs. */
export const tools = [
  lifeTable,
  publishedTable,
  survival,
  experience,
  backtest,
  yieldCurve,
  interestRates,
  inflation,
  equity,
  assumptionSet,
  longevity,
  provisions,
];

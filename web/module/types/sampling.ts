import type { Flows, ProductFlows, ProductName } from "./provisions.js";

export type SamplingMethod = "bernoulli" | "simple" | "systematic" | "logistic" | "proportional";
export type PolicyFigure = "SV1ST" | "RES_2ND" | "RES_1ST" | "BEN_1ST";

/** @minimum 1e-12 @maximum 1 */
export type Steepness = number;
/** @minimum -1e14 @maximum 1e14 */
export type Midpoint = number;

export interface SamplingDesign {
  /** Default: logistic, where a policy of size x has the chance 1 / (1 + e^(-k (x - x0))). */
  method?: SamplingMethod;
  /** The expected share of each stratum; for logistic, in place of `x0`. Default: 0.03. @minimum 0.000001 @maximum 1 */
  fraction?: number;
  /** Default: 0.00001. */
  k?: Steepness;
  /** Default: 400000. */
  x0?: Midpoint;
}

/** The strata are the accounting products. */
export interface SamplingRequest extends SamplingDesign {
  /** For strata whose design differs. @maxItems 5 */
  strata?: (SamplingDesign & { name: ProductName })[];
  /** No chance is below this over the stratum's count. Default: 200. @asType integer @minimum 20 @maximum 10000000 */
  minimum?: number;
  /** The column that gives a policy's size. Default: SV1ST. */
  size?: PolicyFigure;
  /** The regressors, beside a constant. Default: SV1ST and RES_2ND. @maxItems 4 */
  auxiliaries?: PolicyFigure[];
  /** Default: 0.95. @minimum 0.5 @maximum 0.9999 */
  confidence?: number;
  /** Values the sample alone, and estimates every amount of the result. Default: false. */
  only?: boolean;
  /** Studies the estimators on this many samples. @asType integer @minimum 10 @maximum 100000 */
  repetitions?: number;
  /** Compares logistic designs. */
  search?: {
    /** Default: 1e-4 to 1e-8. @minItems 1 @maxItems 20 */
    k?: Steepness[];
    /** Default: 20,000 to 400,000. @minItems 1 @maxItems 100 */
    x0?: Midpoint[];
  };
  /** Finds the smallest designs whose regression estimate is within this share, at `confidence`. @minimum 0.000001 @maximum 0.5 */
  tolerance?: number;
}

export interface SampleEstimate {
  total: number;
  standardError: number;
  lower: number;
  upper: number;
  /** Relative to the exact total, if that was computed. */
  error?: number;
}

/** Errors are relative to the exact total. */
export interface EstimatorBehaviour {
  bias: number;
  standardDeviation: number;
  meanAbsoluteError: number;
  /** The share of the intervals that held the exact total. */
  coverage: number;
  /** Up to 200 of the ordered errors, and where a normal distribution would put them. */
  errors: number[];
  normalErrors: number[];
}

export interface DesignOutlook {
  design: SamplingDesign;
  expectedSize: number;
  expectedFraction: number;
  /** The estimators' standard deviations, relative to the exact total. */
  pi: number;
  regression: number;
}

export interface SamplingFindings {
  /** The policies drawn. */
  size: number;
  pi: SampleEstimate;
  regression: SampleEstimate;
  study?: { repetitions: number; meanSize: number; pi: EstimatorBehaviour; regression: EstimatorBehaviour };
  search?: DesignOutlook[];
  /** The least of each kind of design that meets the tolerance, the smallest first. */
  smallest?: DesignOutlook[];
}

/** Its cash flows are estimated, and are worth the regression estimate. */
export interface StratumFindings extends SamplingFindings, ProductFlows {
  name: ProductName;
  policies: number;
  design: SamplingDesign;
}

export interface SamplingResult extends SamplingFindings {
  confidence: number;
  /** Estimated. */
  yearlyCashFlows: Flows<number[]>;
  strata: StratumFindings[];
}

import type { AnnuityRequest, AssumptionsRequest, ProjectRequest } from "./requests.js";
import type { AnnuityResult, AssumptionsResult, ProjectResult } from "./results.js";

export type * from "./assumptions.js";
export type * from "./notices.js";
export type * from "./requests.js";
export type * from "./results.js";

export interface Commands {
  project: { request: ProjectRequest; result: ProjectResult };
  annuity: { request: AnnuityRequest; result: AnnuityResult };
  assumptions: { request: AssumptionsRequest; result: AssumptionsResult };
}

import type { ProjectRequest, ProjectResult, RequestError } from "../module/pensio.js";
import { Runner, type Core, type Outcome } from "./runner.js";

/** Further answers wait for a pause in typing, so that they never delay the main one. */
const EXTRAS_DELAY_MS = 150;

/** An answer that follows within this time replaces the old one directly: hiding that would only flicker. */
const OVERDUE_MS = 150;

/** The last result that there was, which may be for an earlier plan. */
export interface Answer {
  result?: ProjectResult;
  current: boolean;
  errors: RequestError[];
}

/** The core's answers to the plan: the main one, and the further ones that open panels ask for. */
export class Projections {
  main: Answer = { current: false, errors: [] };
  /** Whether the main request is still to be answered. Until then `main.errors` are the last plan's. */
  pending = false;
  cancelled = false;
  /** Whether the main answer is slow to follow the plan. */
  overdue = true;
  #overdueTimer?: number;
  readonly #runner: Runner;
  readonly #extras = new Map<string, Answer>();
  #asked = new Set<string>();

  constructor(
    readonly pensio: Core,
    private readonly onChange: () => void,
  ) {
    this.#runner = new Runner(pensio, onChange);
  }

  get progress(): number | undefined {
    return this.#runner.progress;
  }

  /** Marks every answer as out of date, and asks for the main one anew. */
  compute(request: ProjectRequest, onOutcome: (outcome: Outcome) => void): void {
    this.#dropAll();
    if (this.main.current) {
      this.#overdueTimer = setTimeout(() => {
        this.overdue = true;
        this.onChange();
      }, OVERDUE_MS);
    }
    for (const answer of [this.main, ...this.#extras.values()]) answer.current = false;
    this.cancelled = false;
    this.pending = true;
    this.#runner.add({
      request,
      done: (outcome) => {
        this.pending = false;
        clearTimeout(this.#overdueTimer);
        this.overdue = "errors" in outcome;
        this.#record(this.main, outcome);
        onOutcome(outcome);
      },
    });
  }

  /** A further answer, asked for once a plan, as soon as the main one is there. */
  extra(name: string, request: ProjectRequest): Answer {
    const answer = this.#extras.get(name) ?? { current: false, errors: [] };
    this.#extras.set(name, answer);
    const asked = this.#asked;
    if (!this.main.current || this.cancelled || asked.has(name)) return answer;
    asked.add(name);
    answer.errors = [];
    setTimeout(() => {
      if (asked === this.#asked)
        this.#runner.add({ request, done: (outcome) => this.#record(answer, outcome) });
    }, EXTRAS_DELAY_MS);
    return answer;
  }

  cancel(): void {
    this.#dropAll();
    this.pending = false;
    this.cancelled = true;
    this.onChange();
  }

  #dropAll(): void {
    this.#runner.dropAll();
    this.#asked = new Set();
  }

  #record(answer: Answer, outcome: Outcome): void {
    Object.assign(answer, { errors: [], current: "result" in outcome }, outcome);
    this.onChange();
  }
}

import type { ProjectResult, Strategy } from "../module/pensio.js";
import { Formats } from "../shared/formats.js";
import { isWithin, valueAt, withValue } from "../shared/pointer.js";
import type { Reading } from "../shared/read-number.js";
import { readEntry, toValue } from "./fields/entry.js";
import { applies, type Edits, type NumberField, type Plan } from "./fields/field.js";
import { allFields, fieldsOf } from "./fields/form.js";
import type { MessageKey, Messages, Translate } from "./messages/catalogue.js";
import { Projections } from "./projections.js";
import type { Core } from "./runner.js";
import type { Settings } from "./settings.js";

/** Half-typed entries are often wrong, so new complaints and announcements wait for this pause. */
const SETTLE_MS = 700;

export type MoneyBasis = "real" | "nominal";

/** What was typed into a field, kept as it is even when it cannot be read. */
export interface Draft {
  text: string;
  fault?: Exclude<Reading, { digits: string }>;
}

/** A message about opening or keeping a plan. `detail` is untranslated. */
export interface Report {
  key: MessageKey;
  values?: Record<string, string | number>;
  failed?: boolean;
  detail?: string;
}

export interface Listener {
  changed(): void;
  edited(): void;
  answered(result: ProjectResult): void;
}

/** Everything that one calculator knows. Views read it and call its methods. */
export class Store {
  plan: Plan;
  readonly drafts = new Map<string, Draft>();
  readonly projections: Projections;
  /** The sections that are unfolded. */
  readonly unfolded = new Set<string>(["enough", "whatIf"]);
  money: MoneyBasis = "real";
  isExample: boolean;
  settled = true;
  pinned?: { plan: Plan; result: ProjectResult };
  /** Remembered while a ready-made style is tried. */
  ownStrategy?: Strategy;
  /** The assumptions of an opened plan, if this calculator starts with others. */
  otherSet?: Plan["assumptions"];
  reports: { top?: Report; keep?: Report } = {};
  /** The share link last made, until the plan changes. */
  link?: string;
  #formats?: Formats;
  #settleTimer?: number;

  constructor(
    readonly settings: Settings,
    public messages: Messages,
    pensio: Core,
    private readonly listener: Listener,
  ) {
    this.plan = settings.start;
    this.isExample = settings.startsWithExample;
    this.projections = new Projections(pensio, () => listener.changed());
  }

  get t(): Translate {
    return this.messages.t;
  }

  get formats(): Formats {
    const { locale } = this.messages;
    const { currency } = this.settings;
    if (this.#formats?.locale !== locale) this.#formats = new Formats(locale, currency);
    return this.#formats;
  }

  /** The plan as a request for the main answer. */
  get request(): Plan {
    return withValue(this.plan, "/goal", undefined);
  }

  get hasUnreadableEntry(): boolean {
    return [...this.drafts.values()].some(({ fault }) => fault);
  }

  /** The result for exactly what the form shows, if there is one. */
  get current(): ProjectResult | undefined {
    const { current, result } = this.projections.main;
    return current && !this.hasUnreadableEntry ? result : undefined;
  }

  /** `blocked`: no result is coming until the member acts. */
  get state(): "current" | "pending" | "blocked" {
    const { main, pending } = this.projections;
    if (this.current) return "current";
    return pending && !this.hasUnreadableEntry && main.errors.length === 0 ? "pending" : "blocked";
  }

  get hidesFigures(): boolean {
    return this.state === "blocked" || (this.state === "pending" && this.projections.overdue);
  }

  /** Changes what is shown, but not the plan. */
  show(change: Partial<Pick<Store, "money" | "pinned" | "reports" | "link" | "otherSet">> = {}): void {
    Object.assign(this, change);
    this.listener.changed();
  }

  setMessages(messages: Messages): void {
    this.messages = messages;
    // What could be read is written afresh in the new notation, where the old text might mean something else.
    for (const [pointer, { fault }] of this.drafts) if (!fault) this.drafts.delete(pointer);
    this.listener.changed();
  }

  edit(edits: Edits): void {
    for (const [pointer, value] of Object.entries(edits)) {
      this.plan = withValue(this.plan, pointer, value);
      for (const typed of this.drafts.keys()) if (isWithin(typed, pointer)) this.drafts.delete(typed);
    }
    const shown = new Set(fieldsOf(this.plan).map(({ pointer }) => pointer));
    // One choice can rewrite several fields, but not those that the scheme has set.
    for (const pointer of shown) {
      const set = this.settings.isFixed(pointer) ? valueAt(this.settings.start, pointer) : undefined;
      if (set !== undefined) this.plan = withValue(this.plan, pointer, set);
    }
    for (const typed of this.drafts.keys()) if (!shown.has(typed)) this.drafts.delete(typed);
    this.#edited({ typing: false });
  }

  type(field: NumberField, text: string): void {
    const reading = readEntry(text, field.kind, this.formats);
    const value = "digits" in reading ? toValue(reading.digits, field.kind) : undefined;
    const fault = "digits" in reading || (field.optional && reading.fault === "blank") ? undefined : reading;
    this.drafts.set(field.pointer, { text, fault });
    if (!fault) this.plan = withValue(this.plan, field.pointer, value);
    this.#edited({ typing: true });
  }

  removeRow(list: string, row: number): void {
    const cells = [...this.drafts].filter(([pointer]) => isWithin(pointer, list));
    for (const [pointer] of cells) this.drafts.delete(pointer);
    for (const [pointer, draft] of cells) {
      const [index, column] = pointer.slice(list.length + 1).split("/");
      const from = Number(index);
      if (from !== row) this.drafts.set(`${list}/${from > row ? from - 1 : from}/${column}`, draft);
    }
    this.plan = withValue(this.plan, `${list}/${row}`, undefined);
    this.#edited({ typing: false });
  }

  replace(plan: Plan, { fromLink = false } = {}): void {
    if (!fromLink) this.listener.edited();
    this.plan = plan;
    this.drafts.clear();
    this.isExample = false;
    this.compute();
  }

  compute(): void {
    this.link = undefined;
    this.reports = { top: this.reports.top };
    this.projections.compute(this.request, (outcome) => {
      if (!("result" in outcome)) return;
      this.#showDefaults(outcome.result);
      if (this.current) this.listener.answered(outcome.result);
    });
    this.listener.changed();
  }

  #edited({ typing }: { typing: boolean }): void {
    this.isExample = false;
    this.reports = {};
    this.settled = !typing;
    clearTimeout(this.#settleTimer);
    this.#settleTimer = setTimeout(() => {
      this.settled = true;
      this.listener.changed();
    }, SETTLE_MS);
    this.listener.edited();
    this.compute();
  }

  /** Fields that the plan leaves open take the value that the core used, so defaults live in one place. */
  #showDefaults({ inputs }: ProjectResult): void {
    for (const field of allFields) {
      const { pointer } = field;
      const isOpen = valueAt(this.plan, pointer) === undefined && !("optional" in field);
      if (isOpen && applies(field, this.plan))
        this.plan = withValue(this.plan, pointer, valueAt(inputs, pointer));
    }
  }
}

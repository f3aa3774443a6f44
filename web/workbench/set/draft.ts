// The assumption set in the making: a base, and the fits adopted into it.
import type { AssumptionSet, AssumptionSetName } from "../../module/pensio.js";
import { withValue } from "../../shared/pointer.js";
import { core } from "../core.js";

export interface Adoption {
  /** What it is. It takes the place of an earlier adoption with the same label. */
  label: string;
  /** Its line among the set's sources. */
  source: string;
  /** By pointer into the set. */
  values: Record<string, unknown>;
  /** Its name in the list, where a result offers several. */
  choice?: string;
}

const MAX_SOURCES = 100;

/** Whether `source` is on one subject, as in "Yield curve: …", on which there is a newer one. */
function isReplaced(source: string, changes: Adoption[]): boolean {
  const [subject, ...rest] = source.split(": ");
  return rest.length === 1 && changes.some((change) => change.source.includes(`${subject}:`));
}

class Draft extends EventTarget {
  base: AssumptionSetName | AssumptionSet = "default";
  adoptions: Adoption[] = [];
  unsaved = false;

  startFrom(base: Draft["base"]): void {
    this.base = base;
    this.#changed();
  }

  holds(adoption: Adoption): boolean {
    return this.adoptions.includes(adoption);
  }

  adopt(adoption: Adoption): void {
    this.adoptions = [...this.adoptions.filter(({ label }) => label !== adoption.label), adoption];
    this.#changed();
  }

  drop(adoption: Adoption): void {
    this.adoptions = this.adoptions.filter((other) => other !== adoption);
    this.#changed();
  }

  /** The base with the adoptions put in, and then `judgements`. A changed set never keeps the base's name. */
  async compose(judgements: Adoption[]): Promise<AssumptionSet> {
    const changes = [...this.adoptions, ...judgements];
    const { set: base } = await (await core()).run("assumptions", { assumptions: this.base });
    if (changes.length === 0) return base;
    const sources = [
      ...changes.map(({ source }) => source),
      `Whatever is not named above is as in the set ${base.name}, whose sources follow.`,
      ...(base.sources ?? []).filter((source) => !isReplaced(source, changes)),
    ];
    if (sources.length > MAX_SOURCES)
      throw new Error(`A set holds ${MAX_SOURCES} sources: remove some from its file.`);
    const name = `${base.name.replace(/-calibrated$/, "")}-calibrated`;
    return changes
      .flatMap(({ values }) => Object.entries(values))
      .reduce((set, [pointer, value]) => withValue(set, pointer, value), {
        ...withValue(base, "/title", undefined),
        name,
        sources,
      });
  }

  #changed(): void {
    this.unsaved = this.adoptions.length > 0;
    this.dispatchEvent(new Event("change"));
  }
}

export const draft = new Draft();

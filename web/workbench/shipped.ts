// What the core ships, for lists to choose from. It names its choices when asked for one that it lacks.
import { PensioError, type Pensio } from "../module/pensio.js";
import { core } from "./core.js";
import { redraw } from "./redraw.js";

/** Labels by value: empty at first, and drawn again when the core has answered. */
function listedBy(askForNothing: (pensio: Pensio) => Promise<unknown>): () => Record<string, string> {
  let names: string[] | undefined;
  const take = (refusal: unknown) => {
    names = refusal instanceof PensioError ? refusal.errors[0]?.choices : undefined;
    if (names) redraw();
  };
  return () => {
    if (!names) core().then(askForNothing).catch(take);
    names ??= [];
    return Object.fromEntries(names.filter((name) => name !== "default").map((name) => [name, name]));
  };
}

export const shippedSets = listedBy((pensio) => pensio.run("assumptions", { assumptions: "" as never }));
export const shippedTables = listedBy((pensio) =>
  pensio.run("annuity", { age: 65, mortality: { table: "" as never } }),
);

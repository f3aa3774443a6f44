import { COLOURS } from "../results/drawing.js";

export const SEXES = {
  female: { name: "Women", colour: COLOURS[1] },
  male: { name: "Men", colour: COLOURS[0] },
  total: { name: "Everyone", colour: COLOURS[2] },
};

export const countFrom = (first: number, values: unknown[]) => values.map((_, index) => first + index);

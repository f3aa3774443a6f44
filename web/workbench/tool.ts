// What a tool is. Add one with a file in tools/ and a line in tools/index.ts.
import type { Commands, Warning } from "../module/pensio.js";
import type { Section } from "./form/field.js";
import type { Adoption } from "./set/draft.js";

export interface Example {
  /** Names in examples/, or `demo:KIND:N` for what that command makes up, by the pointer of their field. */
  files?: Record<string, string[]>;
  /** As they would be typed, by pointer. */
  values?: Record<string, string>;
}

export interface Tool<Command extends keyof Commands = keyof Commands> {
  /** Its fragment in the page's address. */
  id: string;
  title: string;
  purpose: string;
  command: Command;
  /** The label of the button that runs it. */
  action: string;
  /** Each field's pointer says where its value goes in the request, and so where its errors come back. */
  sections: Section[];
  example?: Example;
  /** Turns what the fields hold into the request, where that takes more than their pointers. */
  request?(fields: Record<string, unknown>): Promise<object> | object;
  /** Warnings that belong to another tool. */
  ignores?: Warning["code"][];
  show(result: Commands[Command]["result"]): unknown;
  /** What the result can put into the assumption set, or a list to choose one from. */
  adopt?(result: Commands[Command]["result"]): Adoption | Adoption[] | undefined;
  /** Shown above the fields. */
  lead?(): unknown;
  /** Whether it works on the assumption set, and so runs by itself whenever that changes. */
  followsSet?: boolean;
}

export const defineTool = <Command extends keyof Commands>(tool: Tool<Command>): Tool => tool;

// JSON pointers, as the core uses them to name fields. None of ours needs escaping.

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function valueAt(root: unknown, pointer: string): unknown {
  return pointer
    .split("/")
    .slice(1)
    .reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], root);
}

function withKeys(node: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (node === undefined && value === undefined) return undefined;
  const child = withKeys((node as Record<string, unknown> | undefined)?.[key], rest, value);
  if (Array.isArray(node)) {
    const items: unknown[] = [...(node as unknown[])];
    items.splice(Number(key), 1, ...(child === undefined ? [] : [child]));
    return items;
  }
  const entries = Object.entries({ ...(node as object), [key]: child });
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}

/** A copy with the value set, or removed if it is `undefined`. */
export function withValue<Root>(root: Root, pointer: string, value: unknown): Root {
  return withKeys(root, pointer.split("/").slice(1), value) as Root;
}

/** Whether `pointer` is `parent` or lies under it. */
export function isWithin(pointer: string, parent: string): boolean {
  return pointer === parent || pointer.startsWith(`${parent}/`);
}

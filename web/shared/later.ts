import { noChange } from "lit/html.js";
import { AsyncDirective, directive } from "lit/async-directive.js";

const waiting = new Set<Later>();
let draining = false;

/** Resolves once the next frame is painted, or soon anyway: a hidden tab paints none. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 100);
  });
}

export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

async function drain(): Promise<void> {
  draining = true;
  try {
    await afterPaint();
    for (const part of waiting) {
      waiting.delete(part);
      const others = [...waiting];
      const wasNew = part.flush();
      // A part's own parts go first, so that the page fills from the top.
      for (const other of others) if (waiting.delete(other)) waiting.add(other);
      // New content gets a frame to itself, since laying it out costs more than changing it.
      await (wasNew ? afterPaint() : nextTask());
    }
  } finally {
    draining = false;
  }
}

class Later extends AsyncDirective {
  #view: () => unknown = () => noChange;
  #isNew = true;

  render(view: () => unknown): unknown {
    this.#view = view;
    waiting.add(this);
    if (!draining) void drain();
    return noChange;
  }

  /** Renders now, and says whether this was the first time. */
  flush(): boolean {
    const wasNew = this.#isNew;
    this.#isNew = false;
    if (this.isConnected) this.setValue(this.#view());
    return wasNew;
  }
}

/** Renders a view after the next paint, in a task of its own, so that typing is never held up. */
export const later = directive(Later);

let draw = (): void => undefined;

export function drawWith(render: () => void): void {
  draw = render;
  draw();
}

/** Brings the page into line with the state. Whatever changes state calls it. */
export function redraw(): void {
  draw();
}

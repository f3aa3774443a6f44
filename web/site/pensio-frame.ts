// For the host page: gives each Pensio iframe the height that it asks for.
addEventListener("message", ({ source, data }: MessageEvent<{ pensioHeight?: unknown } | null>) => {
  const height = data?.pensioHeight;
  if (typeof height !== "number") return;
  for (const frame of document.querySelectorAll<HTMLIFrameElement>("iframe[data-pensio]")) {
    if (frame.contentWindow === source) frame.style.height = `${height}px`;
  }
});

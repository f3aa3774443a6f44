/** A constructed sheet, which a Content-Security-Policy without 'unsafe-inline' still allows. */
export function styleSheet(...sources: string[]): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(sources.join(""));
  return sheet;
}

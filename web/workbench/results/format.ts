import { Formats } from "../../shared/formats.js";

export const formats = new Formats("en-GB", "EUR");

export type Format = (value: number) => string;

function formatWith(options: Intl.NumberFormatOptions): Format {
  const formatter = new Intl.NumberFormat(formats.locale, { signDisplay: "negative", ...options });
  return (value) => formatter.format(value).replace("-", "−");
}

const places = (decimals: number) => ({ minimumFractionDigits: decimals, maximumFractionDigits: decimals });

export const fixed = (decimals: number) => formatWith(places(decimals));
export const percent = (decimals: number) => formatWith({ style: "percent", ...places(decimals) });
export const significant = (digits: number) => formatWith({ maximumSignificantDigits: digits });
/** As 1.25M: for an axis of money. */
export const compact = formatWith({ notation: "compact", maximumSignificantDigits: 4 });
/** For years and ages, which take no thousands separator. */
export const plain = formatWith({ useGrouping: false, maximumFractionDigits: 6 });
/** As few decimals as it takes: for an axis. */
export const shortPercent = formatWith({ style: "percent", maximumFractionDigits: 3 });
const inBasisPoints =
  (format: Format): Format =>
  (fraction) =>
    `${format(fraction * 1e4)} bp`;
export const basisPoints = inBasisPoints(fixed(1));
export const shortBasisPoints = inBasisPoints(significant(4));

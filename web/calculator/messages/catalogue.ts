import type en from "./en.js";

export type MessageKey = keyof typeof en;
export type Catalogue = Record<MessageKey, string>;
export type Translate = (key: MessageKey, values?: Record<string, string | number>) => string;

export const LANGUAGES = ["en", "pt", "nl", "de", "fr", "es"] as const;
export type Language = (typeof LANGUAGES)[number];

export const LANGUAGE_NAMES: Record<Language, string> = {
  en: "English",
  pt: "Português",
  nl: "Nederlands",
  de: "Deutsch",
  fr: "Français",
  es: "Español",
};

const LOADERS: Record<Language, () => Promise<{ default: Catalogue }>> = {
  en: () => import("./en.js"),
  pt: () => import("./pt.js"),
  nl: () => import("./nl.js"),
  de: () => import("./de.js"),
  fr: () => import("./fr.js"),
  es: () => import("./es.js"),
};

// Left bare, these two would get American and Brazilian formats.
const DEFAULT_LOCALES: Partial<Record<string, string>> = { en: "en-GB", pt: "pt-PT" };

export function languageOf(tag: string): Language | undefined {
  const [, language] = /^([a-z]{2})(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/.exec(tag.toLowerCase()) ?? [];
  return LANGUAGES.find((known) => known === language);
}

/** The first of `tags` that is in an offered language; failing that, the first such language. */
export function chooseTag(tags: readonly string[], offered: readonly Language[]): string {
  return tags.find((tag) => offered.some((language) => language === languageOf(tag))) ?? offered[0] ?? "en";
}

export interface Messages {
  language: Language;
  locale: string;
  t: Translate;
  has: (key: string) => key is MessageKey;
}

export async function loadMessages(tag: string): Promise<Messages> {
  const language = languageOf(tag) ?? "en";
  const { default: catalogue } = await LOADERS[language]();
  return {
    language,
    locale: DEFAULT_LOCALES[tag.toLowerCase()] ?? tag,
    t: (key, values = {}) => catalogue[key].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name])),
    has: (key): key is MessageKey => Object.hasOwn(catalogue, key),
  };
}

import type french from "./fr.json";
import { loadOverrides, type Overrides } from "./overrides";

/** Texts are written in English where they are used. The type admits only those that the kit translates. */
export type KitPhrase = keyof typeof french;

/** For each language, a function that loads the translations of English phrases. */
export type Translations<Phrase extends string> = Record<
  string,
  (() => Promise<{ default: Record<Phrase, string> }>) | undefined
>;

const KIT_TRANSLATIONS: Translations<KitPhrase> = {
  fr: () => import("./fr.json"),
  de: () => import("./de.json"),
  ar: () => import("./ar.json"),
};

export const language = document.documentElement.lang || "en";

let translated: Partial<Record<string, string>> = {};
let overrides: Overrides | undefined;

/** Loads the kit's texts in the page's language, the extension's own if it gives any, and what bundles replace. */
export async function loadTexts(own: Translations<string> = {}) {
  const code = language.slice(0, 2);
  const [kit, extension, bundles] = await Promise.all([
    KIT_TRANSLATIONS[code]?.(),
    own[code]?.(),
    loadOverrides(language),
  ]);
  overrides = bundles;
  translated = { ...kit?.default, ...extension?.default };
}

/** Fills {0}, {1}… In Arabic each value is isolated, so that a Latin name does not reorder the sentence around it. */
export function formatMessage(text: string, values: (string | number)[]): string {
  return text.replace(/\{(\d)}/g, (_, index: string) => {
    const value = values[Number(index)]?.toLocaleString(language) ?? "";
    return document.dir === "rtl" ? `\u2068${value}\u2069` : value;
  });
}

export type Translator<Phrase extends string> = (phrase: Phrase, ...values: (string | number)[]) => string;

/** The text to show for a phrase, for which a bundle's text wins over the translation that the script carries. */
const textOf = (phrase: string) =>
  overrides?.texts.get(phrase) ?? translated[phrase] ?? overrides?.fallbacks.get(phrase) ?? phrase;

/** A phrase with no translation stays in English. Assign this to a narrower `Translator` to have phrases checked. */
export const translate: Translator<string> = (phrase, ...values) => formatMessage(textOf(phrase), values);

export const t: Translator<KitPhrase> = translate;

import type french from "./fr.json";

/** The console's texts are written in English where they are used. The type admits only those that are translated. */
export type Phrase = keyof typeof french;

const TRANSLATIONS: Record<string, (() => Promise<{ default: Record<Phrase, string> }>) | undefined> = {
  fr: () => import("./fr.json"),
  de: () => import("./de.json"),
  ar: () => import("./ar.json"),
};

export const language = document.documentElement.lang || "en";

let translated: Partial<Record<Phrase, string>> = {};

export async function loadTexts() {
  translated = (await TRANSLATIONS[language.slice(0, 2)]?.())?.default ?? {};
}

/** Fills {0}, {1}… In Arabic each value is isolated, so that a Latin name does not reorder the sentence around it. */
export function fill(text: string, values: (string | number)[]): string {
  return text.replace(/\{(\d)}/g, (_, index: string) => {
    const value = values[Number(index)]?.toLocaleString(language) ?? "";
    return document.dir === "rtl" ? `\u2068${value}\u2069` : value;
  });
}

export const t = (phrase: Phrase, ...values: (string | number)[]) => fill(translated[phrase] ?? phrase, values);

import { translate, type Translations, type Translator } from "@lintel/console-kit";
import type french from "./fr.json";

type Phrase = keyof typeof french;

export const TRANSLATIONS: Translations<Phrase> = {
  fr: () => import("./fr.json"),
  de: () => import("./de.json"),
  ar: () => import("./ar.json"),
};

/** Texts are written in English where they are used. Call it in functions only: the translations load after modules. */
export const t: Translator<Phrase> = translate;

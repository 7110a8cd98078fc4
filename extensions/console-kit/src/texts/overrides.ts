/** What extensions' bundles say for the console's phrases. */
export interface Overrides {
  /** In the page's language. */
  texts: Map<string, string>;
  /** For phrases that have no translation. */
  fallbacks: Map<string, string>;
}

type Entries = { phrase: string; text: string }[];

const byPhrase = (entries: Entries) => new Map(entries.map(({ phrase, text }) => [phrase, text]));

/** Undefined if they cannot be had: a screen in its own words is better than none. */
export async function loadOverrides(language: string): Promise<Overrides | undefined> {
  try {
    const response = await fetch(`/api/v1/console-texts?lang=${encodeURIComponent(language)}`);
    const { texts, fallbacks } = (await response.json()) as Record<keyof Overrides, Entries>;
    return response.ok ? { texts: byPhrase(texts), fallbacks: byPhrase(fallbacks) } : undefined;
  } catch {
    return undefined;
  }
}

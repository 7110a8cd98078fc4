import { api } from "@lintel/console-kit";
import { contentRoute } from "../client/content";
import { breadcrumbOf } from "../client/labels";
import { isWithin, parentOf } from "../client/paths";
import type { Item } from "../client/types";
import { t } from "../texts";

interface Use {
  kind: "document" | "page" | "site";
  title: string;
  path?: string;
  url?: string;
}

export interface Uses {
  items: Use[];
  /** How many more there are, which the user may not see. */
  hidden: number;
}

const MAX_SHOWN = 10;

/** Where the items are used, other than by each other. */
export async function loadUses(items: Item[]): Promise<Uses> {
  const all = await Promise.all(items.map(({ path }) => api.get<Uses>(contentRoute("uses", path))));
  const staying = all
    .flatMap((uses) => uses.items)
    .filter((use) => !items.some(({ path }) => isWithin(use.path ?? "", path)));
  return {
    items: [...new Map(staying.map((use) => [use.path ?? use.url ?? use.title, use])).values()],
    hidden: all.reduce((sum, { hidden }) => sum + hidden, 0),
  };
}

const placeOf = ({ kind, path = "" }: Use) =>
  kind === "document" ? breadcrumbOf(parentOf(path)) : kind === "page" ? t("Page") : t("Logo of the site");

export function UsesNotice({ items, hidden }: Uses) {
  const more = hidden + Math.max(0, items.length - MAX_SHOWN);
  return items.length + hidden === 0 ? null : (
    <div class="lintel-notice lintel-warning">
      <strong>{t("It is in use, and will be missing here:")}</strong>
      <ul>
        {items.slice(0, MAX_SHOWN).map((use) => (
          <li key={use.path ?? use.url ?? use.title}>
            <bdi>
              {use.url ? (
                <a href={use.url} target="_blank" rel="noopener">
                  {use.title}
                </a>
              ) : (
                use.title
              )}
            </bdi>{" "}
            <small>({placeOf(use)})</small>
          </li>
        ))}
        {more > 0 && <li>{t("Further places: {0}", more)}</li>}
      </ul>
    </div>
  );
}

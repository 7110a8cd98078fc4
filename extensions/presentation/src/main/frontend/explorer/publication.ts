import { api } from "@lintel/console-kit";
import { contentRoute, hasAccess, readItem, versionOf } from "../client/content";
import type { Item } from "../client/types";

let activationQueue = Promise.resolve();

const translations = (item: Item) => (hasAccess(item, "publish") ? Object.entries(item.translations ?? {}) : []);

const unpublishedTranslations = (item: Item) => translations(item).filter(([, { status }]) => status !== "published");

export const canPublish = (item: Item) => unpublishedTranslations(item).length > 0;

export const canUnpublish = (item: Item) => translations(item).some(([, { status }]) => status !== "draft");

/**
 * Files go first: a document would otherwise publish them itself, and their revisions here would be stale.
 *
 * @returns the paths of the linked files that readers will not get
 */
export async function publishAll(items: Item[]) {
  const withheld: string[] = [];
  for (const item of items.toSorted((first, second) => Number(!first.file) - Number(!second.file))) {
    let current = item;
    for (const [language, { until }] of unpublishedTranslations(item)) {
      current = await api.put<Item>(contentRoute("publication", item.path), { language, until }, versionOf(current));
      withheld.push(...(current.withheldFiles ?? []));
    }
  }
  return [...new Set(withheld)];
}

/** Requests are queued, so that two quick clicks take effect in order. */
export const setActive = (path: string, active: boolean) =>
  (activationQueue = activationQueue
    .catch(() => undefined)
    .then(async () => {
      const sheet = await readItem(path);
      const stored = sheet.translations?.[sheet.language ?? ""];
      const saved = await api.put<Item>(
        contentRoute("items", path),
        { fields: { ...stored?.fields, "exo:active": String(active) } },
        versionOf(sheet),
      );
      // A draft that someone has begun meanwhile is theirs to publish.
      if (stored?.status === "published") {
        await api.put(contentRoute("publication", path), { until: stored.until }, versionOf(saved));
      }
    }));

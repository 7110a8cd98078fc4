/** Gives the texts of a page that has been restricted the readers of that page. */
import { api, confirmAction, ignoreNotFound, TextList } from "@lintel/console-kit";
import { contentRoute, hasAccess, nearestFolder, readItem } from "../client/content";
import { titleOf } from "../client/labels";
import { parentOf } from "../client/paths";
import { folderFor, isExposed } from "../client/readers";
import { FILE, type Item, WEB_CONTENT } from "../client/types";
import type { Uses } from "../explorer/Uses";
import { t } from "../texts";

const FILE_URL = /\/portal\/-\/files(\/[^"?#]+)/g;

interface Shown {
  path: string;
  /** The permissions from the site down to the window. */
  viewers: string[][];
}

interface Exposed {
  item: Item;
  viewers: string[][];
  /** Whether it may be moved, and nothing else would miss it. */
  movable: boolean;
}

async function findExposed(path: string, viewers: string[][]): Promise<Item | undefined> {
  const item = await readItem(path).catch(ignoreNotFound);
  const readers = item && (await nearestFolder(parentOf(item.path))).permissions?.read;
  return readers && isExposed(readers, viewers) ? item : undefined;
}

async function isMovable(item: Item) {
  const uses = hasAccess(item, "publish") ? await api.get<Uses>(contentRoute("uses", item.path)) : undefined;
  return uses?.hidden === 0 && uses.items.length <= 1;
}

/** The pictures and downloads that its fields name, by a URL in a text or by a path on a line. */
function filesOf({ translations = {} }: Item): Set<string> {
  const values = Object.values(translations).flatMap(({ fields }) => Object.values(fields));
  return new Set(
    values.flatMap((value) => [
      ...[...value.matchAll(FILE_URL)].map(([, path = ""]) => decodeURIComponent(path.replaceAll("&amp;", "&"))),
      ...value.split("\n").filter((line) => line.startsWith("/sites/")),
    ]),
  );
}

/** Windows and texts that name the old paths keep working. */
async function protect({ item, viewers }: Exposed) {
  const folder = await folderFor(parentOf(item.path), { within: viewers });
  for (const path of filesOf(item)) {
    const file = await findExposed(path, viewers);
    if (file?.type === FILE && (await isMovable(file))) {
      await api.post(contentRoute("move", file.path), { folder: folder.mediaFolder ?? folder.path });
    }
  }
  await api.post(contentRoute("move", item.path), { folder: folder.path });
}

/** Articles are left alone: they belong to their list, whichever page also shows them. */
export async function offerToProtect(shown: Shown[]) {
  const exposed = new Map<string, Exposed>();
  for (const { path, viewers } of shown) {
    const item = await findExposed(path, viewers);
    if (item?.type === WEB_CONTENT) {
      exposed.set(item.path, { item, viewers, movable: !exposed.has(item.path) && (await isMovable(item)) });
    }
  }
  const waiting = [...exposed.values()].filter(({ movable }) => movable);
  if (waiting.length > 0) {
    await confirmAction({
      title: t("Protect the texts too?"),
      detail: (
        <>
          <p>
            {t(
              "The page is published. People who cannot see these texts on it can still find and read them. Protecting them moves them, with the files that only they use, to a folder with the same readers.",
            )}
          </p>
          <TextList of={waiting.map(({ item }) => titleOf(item))} />
        </>
      ),
      submitLabel: t("Protect them"),
      async run() {
        // After a failure, another try goes on where this one stopped.
        for (let next = waiting[0]; next; next = waiting[0]) {
          await protect(next);
          waiting.shift();
        }
      },
    });
  }
}

/** Folders and documents belong to another extension, whose dialogs the editor loads when they are first wanted. */
import { type ContentPickers, type ContentRequest, type Page, parseKey, type Site } from "@lintel/console-kit";
import { flattenLayout, locate } from "../layout";
import type { LayoutEditor } from "../LayoutEditor";
import { PreferenceValues } from "./values";

const MODULE = "/portal/js/lintel-content-pickers.js";

export const loadContentPickers = () => import(MODULE) as Promise<ContentPickers>;

/** The permissions from the site down to the window. */
export function viewersOf(editor: LayoutEditor, window: string | undefined, version = editor.draft.value): string[][] {
  const inner: string[][] = [];
  for (let at = locate(version.layout, window); at; at = locate(version.layout, at.parentId)) {
    if (at.item.type !== "page-body") {
      inner.unshift(at.item.access);
    }
  }
  const { access } = editor.state.site;
  return [...(access && !editor.isSite ? [access] : []), version.access, ...inner];
}

/** Opens a dialog for a window's setting, and gives the path that came of it. */
export async function askContent(
  editor: LayoutEditor,
  window: string | undefined,
  action: ContentRequest["action"],
  path: string,
) {
  const site = parseKey(editor.draft.value.key).name;
  const answer = await (await loadContentPickers()).ask({ action, path, site, viewers: viewersOf(editor, window) });
  editor.state.redraw();
  return answer;
}

function documentsIn(editor: LayoutEditor, version: Page | Site) {
  return flattenLayout(version.layout).flatMap(({ id, item }) =>
    item.type === "window"
      ? (editor.portlet(item.portlet)?.settings ?? [])
          .filter(({ type }) => type === "document")
          .flatMap(({ name, separator }) => {
            const value = new PreferenceValues(item.preferences).get(name);
            return separator ? value.split(separator) : [value];
          })
          .filter((path) => path.trim())
          .map((path) => ({ path, viewers: viewersOf(editor, id, version) }))
      : [],
  );
}

/** Content has readers of its own, which do not follow when its page or window is restricted. */
export async function offerToProtectContent(editor: LayoutEditor, before: Page | Site) {
  const known = new Set(documentsIn(editor, before).map((each) => JSON.stringify(each)));
  const changed = documentsIn(editor, editor.draft.value).filter(
    (each) => !known.has(JSON.stringify(each)) && each.viewers.some((list) => !list.includes("Everyone")),
  );
  // A dashboard only borrows what it shows.
  if (changed.length > 0 && parseKey(before.key).type !== "user") {
    await (await loadContentPickers()).offerProtection(changed);
  }
}

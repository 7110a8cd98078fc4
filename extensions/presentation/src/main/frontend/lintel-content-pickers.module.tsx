/** The dialogs that the page editor opens for preferences of the types `folder` and `document`. */
import {
  type ContentPickers,
  type ContentRequest,
  describeAccess,
  ignoreNotFound,
  loadSession,
  loadTexts,
} from "@lintel/console-kit";
import { catalog, hasAccess, loadCatalog, nearestFolder, readItem } from "./client/content";
import { breadcrumbOf, titleOf } from "./client/labels";
import { nameOf, parentOf, SITES, webContentFolderOf } from "./client/paths";
import { isExposed } from "./client/readers";
import { FOLDER, WEB_CONTENT } from "./client/types";
import { createDocument, editDocument } from "./document/open";
import { offerToProtect } from "./document/protection";
import { createForWindow } from "./document/WindowDocument";
import { addEntry, manage } from "./explorer/list-actions";
import { pickFolder } from "./picker/FolderPicker";
import { pick } from "./picker/Picker";
import { t, TRANSLATIONS } from "./texts";

const SHEET = "/presentation/skin/editor/dialogs.css";

let preparing: Promise<unknown> | undefined;

function linkSheet() {
  const link = document.head.appendChild(
    Object.assign(document.createElement("link"), { rel: "stylesheet", href: SHEET }),
  );
  return new Promise((resolve) => ["load", "error"].forEach((event) => link.addEventListener(event, resolve)));
}

const prepare = () =>
  (preparing ??= Promise.all([loadTexts(TRANSLATIONS), loadSession(), loadCatalog(), linkSheet()]).catch(
    (error: unknown) => {
      preparing = undefined;
      throw error;
    },
  ));

/** eXo's files spell a path in several ways. */
const plainPath = (path: string) =>
  `/${path.trim().replace(/^[^/]*:|^\/+/g, "")}`.replace(/\/+/g, "/").replace(/^\/sites content\/live(?=\/)/, SITES);

function open({ action, site, viewers, ...request }: ContentRequest) {
  const path = request.path && plainPath(request.path);
  // A dashboard has no folders of its own.
  const home = webContentFolderOf(catalog().sites.some(({ name }) => name === site) ? site : "shared");
  switch (action) {
    case "choose-folder":
      return pickFolder({ home, present: path, viewers });
    case "choose-document":
      return pick("document", path ? parentOf(path) : home);
    case "add":
      return addEntry(path).then(() => undefined);
    case "manage":
      return manage(path).then(() => undefined);
    case "edit":
      return editDocument(path);
    case "create":
      return path ? createDocument(parentOf(path), WEB_CONTENT, nameOf(path)) : createForWindow(home, viewers);
  }
}

export const ask: ContentPickers["ask"] = async (request) => {
  await prepare();
  return (await open(request))?.path;
};

export const describe: ContentPickers["describe"] = async (written, viewers) => {
  await prepare();
  const path = plainPath(written);
  const item = await readItem(path).catch(ignoreNotFound);
  if (!item) {
    return { title: nameOf(path), detail: t("It does not exist, or you may not see it."), editable: false };
  }
  const readers = (item.type === FOLDER ? item : await nearestFolder(parentOf(item.path))).permissions?.read;
  return {
    title: titleOf(item),
    detail: readers ? t("Readers: {0}", describeAccess(readers)) : breadcrumbOf(parentOf(item.path)),
    editable: item.type !== FOLDER && hasAccess(item, "write"),
    exposed: readers && isExposed(readers, viewers),
  };
};

export const offerProtection: ContentPickers["offerProtection"] = async (shown) => {
  await prepare();
  await offerToProtect(shown.map(({ path, viewers }) => ({ path: plainPath(path), viewers })));
};

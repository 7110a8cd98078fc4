/** Everything that edits content. The launcher loads it, and then says what to open. */
import { loadSession, loadTexts, navigate, runReportingErrors, Screen, useQueryParams } from "@lintel/console-kit";
import { render } from "preact";
import { chooseFiles, loadCatalog } from "./client/content";
import { nameOf, parentOf, webContentFolderOf } from "./client/paths";
import { type EditorRequest, EDITOR_REQUEST_EVENT, viewersOf } from "./client/editor-request";
import { WEB_CONTENT } from "./client/types";
import { createDocument, editDocument } from "./document/open";
import { createForWindow } from "./document/WindowDocument";
import { Explorer } from "./explorer/Explorer";
import { addEntry, manage } from "./explorer/list-actions";
import { openSettings, saveSettings } from "./settings/open";
import { uploadTo } from "./explorer/upload-to";
import { manageMembers } from "./people/manage-members";
import { t, TRANSLATIONS } from "./texts";

function ExplorerScreen({ site }: { site: string }) {
  const { folder } = useQueryParams();
  return (
    <Screen
      title={t("Content")}
      lead={t("Articles, pictures, files and style sheets. You can also edit them on the pages that show them.")}
    >
      <Explorer selectedPath={folder ?? webContentFolderOf(site)} onNavigate={(next) => navigate({ folder: next })} />
    </Screen>
  );
}

async function create(host: HTMLElement) {
  const { path = "", site = "" } = host.dataset;
  const made = path
    ? await createDocument(parentOf(path), WEB_CONTENT, nameOf(path))
    : await createForWindow(webContentFolderOf(site), viewersOf(host));
  if (made && !path) {
    saveSettings(host, { nodeIdentifier: made.path });
  }
  return made && path;
}

/** Resolves to a truthy value if the page must be reloaded. */
async function perform({ action, host }: EditorRequest): Promise<unknown> {
  const { path = "", folder = "", site = "", group = "" } = host.dataset;
  switch (action) {
    case "explore":
      render(<ExplorerScreen site={site} />, host);
      return false;
    case "edit":
      return editDocument(path);
    case "create":
      return create(host);
    case "add":
      return addEntry(folder);
    case "upload":
      return uploadTo(folder, await chooseFiles("", true));
    case "manage":
      return manage(folder);
    case "members":
      return manageMembers(group);
    default:
      return openSettings(host);
  }
}

addEventListener(EDITOR_REQUEST_EVENT, (event) => {
  void runReportingErrors(async () => {
    await Promise.all([loadTexts(TRANSLATIONS), loadSession(), loadCatalog()]);
    if (await perform((event as CustomEvent<EditorRequest>).detail)) {
      location.reload();
    }
  });
});

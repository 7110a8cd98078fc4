import {
  apiUrl,
  Button,
  consoleUrl,
  NameWithDetail,
  type Page,
  type PaletteSection,
  type Query,
  queryString,
  runReportingErrors,
  type Site,
} from "@lintel/console-kit";
import { useState } from "preact/hooks";
import type { Draft } from "../draft/Draft";
import { DraftControls, DraftNotice } from "../draft/DraftControls";
import { useDraft } from "../draft/use-draft";
import { t } from "../texts";
import { Canvas } from "./canvas/Canvas";
import { DRAFT_PORTLETS } from "./canvas/draft-portlets";
import type { RenderedPage } from "./canvas/RenderedPage";
import { LayoutEditor, LayoutEditorContext, type Panel } from "./LayoutEditor";
import { SidePanel } from "./panel/SidePanel";
import { offerToProtectContent } from "./preferences/content-pickers";
import type { EditedSite } from "./preferences/edited-site";
import { LanguageSelect } from "./preferences/LanguageSelect";
import { ViewControls, type View } from "./ViewControls";

interface EditorProps {
  draft: Draft<Page | Site>;
  palette: PaletteSection[];
  site: EditedSite;
  node?: string;
}

function exitUrl(edited: Page | Site, node = "") {
  if ("skin" in edited) {
    return `${edited.url.replace(/\/$/, "")}/${node.split("/").map(encodeURIComponent).join("/")}`;
  }
  return (edited.nodes.find(({ path }) => path === node) ?? edited.nodes[0])?.url ?? consoleUrl("pages");
}

function modeUrl({ draft, isSite }: LayoutEditor, { window, mode }: NonNullable<View["opened"]>, query: Query) {
  const id = isSite ? `site-${window}` : window;
  return DRAFT_PORTLETS + draft.path + queryString({ ...query, [`${id}:mode`]: mode });
}

export function Editor({ draft, palette, site, node }: EditorProps) {
  useDraft(draft);
  const [opened] = useState(draft.published);
  const [selected, select] = useState<string>();
  const [awaitsTyping, typeIn] = useState<string>();
  const [panel, openPanel] = useState<Panel>("add");
  const [view, setView] = useState<View>({ previewing: false, phone: false, viewer: "" });
  const [rendered, setRendered] = useState<{ page: RenderedPage; titles: Map<string, string | undefined> }>();
  const [language, setLanguage] = useState<string>();
  const [redraws, setRedraws] = useState(0);
  const redraw = () => setRedraws((count) => count + 1);
  const openMode = (window: string, mode: string) =>
    setView({ ...view, previewing: true, viewer: "", opened: { window, mode } });
  const editor = new LayoutEditor(draft, palette, {
    page: rendered?.page,
    titles: rendered?.titles ?? new Map<string, string>(),
    selected,
    select,
    awaitsTyping,
    typeIn,
    openPanel,
    site,
    language,
    setLanguage,
    redraw,
    redraws,
    openMode,
  });
  const lang = (language ?? site.locale)?.replace("_", "-");
  const url = apiUrl(`${draft.path}/preview`, {
    node,
    as: view.previewing ? view.viewer : undefined,
    lang,
    redraw: redraws || undefined,
  });

  async function leave() {
    await draft.save();
    location.assign(exitUrl(draft.published, node));
  }

  async function onPublished() {
    await offerToProtectContent(editor, opened);
    await leave();
  }

  return (
    <LayoutEditorContext.Provider value={editor}>
      <div class="editor">
        <header class="editor-bar">
          <div class="editor-title">
            <Button iconOnly icon="arrow-left" label={t("Close the editor and keep the draft")} run={leave} />
            <h1>
              <NameWithDetail
                name={draft.published.displayName}
                detail={editor.isSite ? t("Site layout") : t("Page")}
              />
            </h1>
          </div>
          <ViewControls view={view} onChange={setView} />
          <LanguageSelect />
          <DraftControls draft={draft} onPublished={() => void runReportingErrors(onPublished)} />
        </header>
        <DraftNotice draft={draft} />
        <div class="editor-body">
          {!view.previewing && <SidePanel panel={panel} />}
          <Canvas
            url={view.opened ? modeUrl(editor, view.opened, { _node: node, lang }) : url}
            onLeft={() => setView({ ...view, previewing: false, opened: undefined })}
            view={view}
            onRendered={(page) => setRendered({ page, titles: page.titles() })}
          />
        </div>
      </div>
    </LayoutEditorContext.Provider>
  );
}

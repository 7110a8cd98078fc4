import {
  EmptyState,
  Icon,
  type LayoutItem,
  loadPortalCatalog,
  NameWithDetail,
  SearchBox,
  useLoad,
} from "@lintel/console-kit";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { useDraggable } from "../../drag/hooks";
import { PortletIcon } from "../../registry/PortletIcon";
import { t } from "../../texts";
import { useLayoutEditor } from "../LayoutEditor";
import { copyOf, newWindow, CONTAINER_PRESETS } from "../new-items";
import { SectionPresets } from "../sections/SectionPresets";
import { searchPalette, withApplications } from "./palette-sections";

function PaletteButton({
  create,
  tip,
  children,
}: {
  create: () => LayoutItem;
  tip?: string;
  children: ComponentChildren;
}) {
  const editor = useLayoutEditor();
  const element = useDraggable<HTMLButtonElement>(() => ({ item: create() }));
  return (
    <button ref={element} type="button" class="editor-offer" title={tip} onClick={() => editor.add(create())}>
      {children}
    </button>
  );
}

function ExtensionContainers() {
  const templates = useLoad(loadPortalCatalog).data?.containerTemplates ?? [];
  return templates.length === 0 ? null : (
    <details class="editor-category">
      <summary>{t("More containers")}</summary>
      {templates.map(({ label, container }) => (
        <PaletteButton key={label} create={() => copyOf(container)}>
          <Icon name="rows-2" />
          {label}
        </PaletteButton>
      ))}
    </details>
  );
}

export function Palette() {
  const { palette, isSite } = useLayoutEditor();
  const [search, setSearch] = useState("");
  const searching = search.trim() !== "";
  const sections = searchPalette(withApplications(palette), search);
  return (
    <>
      <SearchBox label={t("Search portlets")} value={search} onChange={setSearch} />
      {!searching && (
        <div class="editor-structures">
          {CONTAINER_PRESETS.map(({ label, icon, create }) => (
            <PaletteButton key={label} create={create}>
              <Icon name={icon} />
              {label}
            </PaletteButton>
          ))}
        </div>
      )}
      {!searching && <ExtensionContainers />}
      {!searching && <SectionPresets />}
      {sections.map(({ name, label, portlets }) => (
        <details key={name} class="editor-category" open={name !== "" || searching || sections.length === 1}>
          <summary>{label}</summary>
          <div class={searching ? undefined : "editor-tiles"}>
            {portlets.map((portlet) => (
              <PaletteButton
                key={portlet.id}
                tip={portlet.description}
                create={() => newWindow(portlet.id, portlet.frame && !isSite, portlet.settings)}
              >
                <PortletIcon {...portlet} />
                <NameWithDetail name={portlet.title} detail={searching && portlet.description} />
              </PaletteButton>
            ))}
          </div>
        </details>
      ))}
      {sections.length === 0 && <EmptyState text={t("Nothing matches.")} />}
    </>
  );
}

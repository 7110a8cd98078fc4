import {
  announce,
  type Layout,
  type LayoutItem,
  type Page,
  type PaletteSection,
  type Preference,
  reportFailure,
  type Site,
} from "@lintel/console-kit";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Draft } from "../draft/Draft";
import { t } from "../texts";
import type { RenderedPage } from "./canvas/RenderedPage";
import { arrangementOf, idOf, locate, placeItem, type LocatedItem, removeItem, type Slot } from "./layout";
import { mayRemove, neighbourSlot, slotForNew } from "./moves";
import type { EditedSite } from "./preferences/edited-site";
import { isSection } from "./sections/section";

export type Panel = "add" | "outline" | "settings";

interface EditorState {
  /** The last rendered preview. */
  page?: RenderedPage;
  /** The titles in the last rendered preview, by item id. */
  titles: Map<string, string | undefined>;
  selected?: string;
  select: (id?: string) => void;
  /** The block that was last added to be typed in. */
  awaitsTyping?: string;
  typeIn: (id: string) => void;
  openPanel: (panel: Panel) => void;
  site: EditedSite;
  /** The language whose texts are being edited; missing for the site's default one. */
  language?: string;
  setLanguage: (language?: string) => void;
  /** Renders the preview again, after a change to something that it shows but the draft does not hold. */
  redraw: () => void;
  redraws: number;
  /** Goes to the preview, with the window in that mode of its portlet. */
  openMode: (window: string, mode: string) => void;
}

/** The state and edit commands shared by the layout editor's components. */
export class LayoutEditor {
  constructor(
    readonly draft: Draft<Page | Site>,
    readonly palette: PaletteSection[],
    readonly state: EditorState,
  ) {}

  get layout(): Layout {
    return this.draft.value.layout;
  }

  get isSite() {
    return "skin" in this.draft.value;
  }

  portlet(id: string) {
    return this.palette.flatMap((section) => section.portlets).find((portlet) => portlet.id === id);
  }

  nameOf({ item, parent, index }: LocatedItem): string {
    if (item.type === "page-body") {
      return t("Page content");
    }
    const title = item.title?.startsWith("#{") ? this.state.titles.get(item.id) : item.title;
    if (title) {
      return title;
    }
    if (item.type === "window") {
      return this.portlet(item.portlet)?.title ?? item.portlet.replace(/^.*\//, "");
    }
    if (isSection(item) && arrangementOf(item) === "rows" && arrangementOf(parent) === "rows") {
      return t("Section");
    }
    const plain = { rows: t("Row"), columns: t("Column {0}", index + 1), tabs: t("Tab {0}", index + 1) }[
      arrangementOf(parent)
    ];
    return { rows: plain, columns: t("Columns"), tabs: t("Tabs") }[arrangementOf(item)];
  }

  put(item: LayoutItem, slot: Slot) {
    this.draft.change(({ layout }) => placeItem(layout, item, slot));
    this.state.select(idOf(item));
    const located = locate(this.layout, idOf(item));
    if (located) {
      const parent = locate(this.layout, located.parentId);
      const where = parent ? this.nameOf(parent) : this.draft.value.displayName;
      announce(
        t(
          "{0} is in {1}, position {2} of {3}",
          this.nameOf(located),
          where,
          located.index + 1,
          located.parent.children.length,
        ),
      );
    }
  }

  add(item: LayoutItem) {
    const slot = slotForNew(this.layout, item, this.state.selected);
    if (slot) {
      this.put(item, slot);
      if (item.type === "window" && this.isForWriting(item.portlet)) {
        this.state.typeIn(item.id);
      }
    } else {
      reportFailure(t("This layout is locked: you may not add that anywhere."));
    }
  }

  /** A block that is made of words, unlike a picture or a portlet that merely has a heading. */
  private isForWriting(id: string) {
    const portlet = this.portlet(id);
    return portlet?.frame === false && portlet.settings.some(({ type }) => type === "html" || type === "group");
  }

  moveOneStep(located: LocatedItem, direction: -1 | 1) {
    const slot = neighbourSlot(this.layout, located, direction);
    if (slot) {
      this.put(located.item, slot);
    }
  }

  remove(located: LocatedItem) {
    if (mayRemove(located)) {
      this.draft.change(({ layout }) => removeItem(layout, located.id));
      this.state.select(locate(this.layout, located.parentId)?.id);
      announce(t("Removed {0}", this.nameOf(located)));
    }
  }

  /** @param field see `Draft.change` */
  setPreferences(window: string, preferences: Preference[], field?: string) {
    this.draft.change(
      ({ layout }) => void Object.assign(locate(layout, window)?.item ?? {}, { preferences }),
      field && `${window} ${field}`,
    );
  }

  configure(id?: string) {
    this.state.select(id);
    this.state.openPanel("settings");
  }

  /** Handles key presses on an item's handle, on the page and in the outline. */
  onKey(event: KeyboardEvent, located: LocatedItem) {
    const [back, forth] = document.dir === "rtl" ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
    const earlier = event.key === "ArrowUp" || event.key === back;
    if (event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    if (earlier || event.key === "ArrowDown" || event.key === forth) {
      event.preventDefault();
      this.moveOneStep(located, earlier ? -1 : 1);
    } else if (event.key === "Delete" || event.key === "Backspace") {
      this.remove(located);
    } else if (event.key === "Escape") {
      this.state.select(undefined);
    }
  }
}

export const LayoutEditorContext = createContext<LayoutEditor | undefined>(undefined);

export function useLayoutEditor(): LayoutEditor {
  const editor = useContext(LayoutEditorContext);
  if (!editor) {
    throw new Error("useLayoutEditor needs a LayoutEditorContext");
  }
  return editor;
}

import type { ContainerItem, LayoutItem, Setting, WindowItem } from "@lintel/console-kit";
import { t } from "../texts";
import { initialPreferences } from "./preferences/values";

const EVERYONE = ["Everyone"];

/** Random, so that a new window never inherits the preferences that users saved for one that was removed. */
function newId(prefix: string) {
  const [random = 0] = crypto.getRandomValues(new Uint32Array(1));
  return `${/^[a-z][\w-]{0,40}/i.exec(prefix)?.[0] ?? "window"}-${random.toString(36).slice(-5)}`;
}

export function newContainer(template: string, prefix: string, children: LayoutItem[] = []): ContainerItem {
  return {
    type: "container",
    id: newId(prefix),
    template: `system:/groovy/portal/webui/container/${template}.gtmpl`,
    access: EVERYONE,
    moveWindows: EVERYONE,
    moveContainers: EVERYONE,
    children,
  };
}

/** A template's ids would clash with those of its other copies on the page. */
export function copyOf(item: LayoutItem): LayoutItem {
  if (item.type === "page-body") {
    return item;
  }
  const id = newId(item.id);
  return item.type === "window" ? { ...item, id } : { ...item, id, children: item.children.map(copyOf) };
}

export const newColumn = () => newContainer("UIColumnContainer", "column");

export const newTab = (number: number) => ({ ...newContainer("UIContainer", "tab"), title: t("Tab {0}", number) });

export const newColumns = (count: number) =>
  newContainer("UITableColumnContainer", "columns", Array.from({ length: count }, newColumn));

/** @param framed false in a site's layout, whose banners and menus have no title bars */
export function newWindow(portlet: string, framed: boolean, settings: Setting[] = []): WindowItem {
  const id = newId(portlet.replace(/^.*\/|Portlet$/g, ""));
  return {
    type: "window",
    id,
    portlet,
    access: EVERYONE,
    showInfoBar: framed,
    showState: true,
    showMode: true,
    preferences: initialPreferences(settings),
  };
}

export const CONTAINER_PRESETS = [
  { label: t("Row"), icon: "rows-2", create: () => newContainer("UIContainer", "row") },
  { label: t("Two columns"), icon: "columns-2", create: () => newColumns(2) },
  { label: t("Three columns"), icon: "columns-3", create: () => newColumns(3) },
  { label: t("Tabs"), icon: "panel-top", create: () => newContainer("UITabContainer", "tabs", [newTab(1), newTab(2)]) },
];

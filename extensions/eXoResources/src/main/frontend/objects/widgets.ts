/** What templates with GateIn's own markup for tabs, pop-up windows and context menus call. */
import { UIForm } from "./forms";

const element = (target: string | HTMLElement) =>
  typeof target === "string" ? document.getElementById(target) : target;

function displayTabContent(clicked: Element) {
  const bar = clicked.closest(".UIHorizontalTabs");
  const container = bar?.parentElement?.querySelector(".UITabContentContainer");
  const panels = [...(container?.querySelectorAll<HTMLElement>(".UITabContent") ?? [])].filter(
    (panel) => panel.closest(".UITabContentContainer") === container,
  );
  bar?.querySelectorAll(".UITab").forEach((tab, index) => {
    const face = tab.firstElementChild;
    if (face && !face.classList.contains("DisabledTab")) {
      const chosen = tab.contains(clicked);
      face.className = chosen ? "SelectedTab" : "NormalTab";
      panels[index]?.style.setProperty("display", chosen ? "block" : "none");
    }
  });
}

export const UIHorizontalTabs = {
  displayTabContent,
  changeTabForUITabPane: displayTabContent,
  changeTabForUIFormTabpane(clicked: Element, form: string, tab: string) {
    displayTabContent(clicked);
    UIForm.setHiddenValue(form, "currentSelectedTab", tab);
  },
};

export const UIPopupWindow = {
  show(target: string | HTMLElement) {
    const popup = element(target);
    if (popup instanceof HTMLDialogElement) {
      popup.open = true;
    } else if (popup) {
      Object.assign(popup.style, {
        display: "block",
        visibility: "visible",
        position: "fixed",
        inset: "0",
        margin: "auto",
        height: "fit-content",
        zIndex: "1000",
      });
    }
  },
  hide(target: string | HTMLElement) {
    const popup = element(target);
    if (popup instanceof HTMLDialogElement) {
      popup.close();
    } else {
      popup?.style.setProperty("display", "none");
    }
  },
};

export const UIRightClickPopupMenu = {
  /** Keeps the browser's own menu away from a component that has one. */
  disableContextMenu: (target: string | HTMLElement) =>
    element(target)?.addEventListener("contextmenu", (event) => event.preventDefault()),
};

/** Fills GateIn's global `eXo` object with what its templates and scripts call. What is there already stays. */
import { SearchPortlet, WCMBreadcrumbPortlet, WCMNavigationPortlet } from "./objects/content";
import { loadScript } from "./objects/loader";
import { Browser, DOMUtil, I18n, Skin } from "./objects/core";
import { UIForm, UIPortalControl, WCMUtils } from "./objects/forms";
import { followDropdowns, followMenus, UIPortalNavigation } from "./objects/menus";
import { ajaxGet, createPortalURL, logout } from "./objects/portal-actions";
import { UIHorizontalTabs, UIPopupWindow, UIRightClickPopupMenu } from "./objects/widgets";

type Namespace = Record<string, unknown>;

function fill(target: Namespace, path: string[], members: Namespace) {
  const namespace = path.reduce((parent, name) => (parent[name] ??= {}) as Namespace, target);
  for (const [name, member] of Object.entries(members)) {
    namespace[name] ??= member;
  }
  return namespace;
}

const globals = window as unknown as Namespace;
const eXo = fill(globals, ["eXo"], {});

// A page may load this script both as a module and plainly.
if (!eXo.filled) {
  eXo.filled = true;
  fill(globals, [], { ajaxGet, ajaxRedirect: ajaxGet });
  fill(eXo, [], { require: loadScript });
  fill(eXo, ["env", "server"], { createPortalURL });
  fill(eXo, ["core"], { Browser, DOMUtil, I18n, Skin });
  // Copies of GateIn's document template call these. Lintel's own loader does their job.
  fill(eXo, ["env"], { addLoadedRemoteScripts: () => undefined });
  fill(eXo, ["core", "Browser"], { onLoad: () => undefined });
  fill(eXo, ["session"], {});
  fill(eXo, ["portal"], { logout, UIPortalControl, UIPortalNavigation });
  fill(eXo, ["webui"], { UIHorizontalTabs, UIPopupWindow });
  // WebUI's own script has the rest of these two.
  fill(eXo, ["webui", "UIForm"], UIForm);
  fill(eXo, ["webui", "UIRightClickPopupMenu"], UIRightClickPopupMenu);
  fill(eXo, ["ecm"], { SearchPortlet, WCMBreadcrumbPortlet, WCMNavigationPortlet, WCMUtils });
  followMenus();
  followDropdowns();
}

/** What the markup of WebUI components calls in the browser. Every event loads the page again. */
import { ajaxAsyncGetRequest, ajaxPost, restoreScroll, UIForm } from "./webui/events";
import { startRichTextEditors } from "./webui/rich-text";
import { collapseExpand, followSiteMaps, UISiteMap } from "./webui/site-map";
import { followTabs, openDialogs, UIRightClickPopupMenu } from "./webui/widgets";

type Namespace = Record<string, unknown>;

function define(path: string[], members: Namespace) {
  const globals = window as unknown as Namespace;
  const namespace = path.reduce((parent, name) => (parent[name] ??= {}) as Namespace, globals);
  Object.assign(namespace, members);
}

define([], { ajaxPost, ajaxAsyncGetRequest });
define(["eXo", "webui"], { UISiteMap });
define(["eXo", "webui", "UIRightClickPopupMenu"], UIRightClickPopupMenu);
define(["eXo", "webui", "UIForm"], UIForm);
define(["eXo", "portal", "UIPortal"], { collapseExpand });

followSiteMaps();
followTabs();
addEventListener("DOMContentLoaded", () => {
  restoreScroll();
  openDialogs();
  startRichTextEditors();
});

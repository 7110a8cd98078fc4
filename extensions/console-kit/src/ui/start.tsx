import { type ComponentType, render } from "preact";
import { ApiError } from "../api/client";
import { loadSession } from "../api/session";
import { loadTexts, type Translations } from "../texts";
import { ErrorNotice } from "./Form";

export interface ScreenOptions {
  translations?: Translations<string>;
  /** For a screen that visitors see too. It cannot use `currentUser` or `hasPermission`. */
  forVisitors?: boolean;
}

/** Shows a component in each window of the screen with this name, once the texts and the user are known. */
export function startScreen(name: string, Content: ComponentType, options?: ScreenOptions) {
  startLazyScreen(name, () => Promise.resolve({ default: Content }), options);
}

/** The same for a module that is imported only when its screen is shown, and so may translate as it loads. */
export function startLazyScreen(
  name: string,
  load: () => Promise<{ default: ComponentType }>,
  { translations, forVisitors }: ScreenOptions = {},
) {
  async function start(mount: HTMLElement) {
    mount.dataset.started = "";
    try {
      await Promise.all([loadTexts(translations), forVisitors === true || loadSession()]);
      const Content = (await load()).default;
      mount.replaceChildren();
      render(<Content />, mount);
    } catch (error) {
      mount.replaceChildren();
      render(<ErrorNotice message={ApiError.of(error).message} errors={[]} />, mount);
    }
  }
  function startAll() {
    for (const mount of document.querySelectorAll<HTMLElement>(".console[data-screen]:not([data-started])")) {
      if (mount.dataset.screen === name) {
        void start(mount);
      }
    }
  }
  startAll();
  addEventListener("lintel:refresh", startAll);
}

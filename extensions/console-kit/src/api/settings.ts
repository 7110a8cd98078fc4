/** The form that a portlet declares for its preferences, as docs/develop/preferences.md describes it. */

export type SettingType =
  | "text"
  | "html"
  | "number"
  | "boolean"
  | "choice"
  | "template"
  | "page"
  | "link"
  | "url"
  | "picture"
  | "folder"
  | "document"
  | "group"
  | "hidden";

export interface Setting {
  name: string;
  type: SettingType;
  label: string;
  hint: string;
  placeholder: string;
  translated: boolean;
  advanced: boolean;
  when?: { name: string; values: string[] };
  /** What the portlet assumes where no preference says otherwise. */
  assumed?: string;
  /** What a new window or entry starts with. */
  initial?: string;
  lines?: number;
  min?: number;
  max?: number;
  options: { value: string; label: string }[];
  /** A route that lists further options. */
  source?: string;
  separator?: string;
  /** What a group calls one of its entries. */
  entry: string;
  fields: Setting[];
}

/** What the settings form asks of the extension that keeps content. */
export interface ContentRequest {
  action: "choose-document" | "choose-folder" | "create" | "edit" | "add" | "manage";
  /** The present value. `add` and `manage` work in that folder, and leave the value as it is. */
  path: string;
  /** The name of the site whose folders are meant. */
  site: string;
  /** The permissions of the site, the page and so on down to the window. A viewer needs all of them. */
  viewers: string[][];
}

/** What that extension's module exports. */
export interface ContentPickers {
  /** Resolves to the path that was chosen or stored, or to nothing if the user backed out. */
  ask: (request: ContentRequest) => Promise<string | undefined>;
  /** `exposed` says that people who cannot see the window can read it. */
  describe: (
    path: string,
    viewers: string[][],
  ) => Promise<{ title: string; detail: string; editable: boolean; exposed?: boolean }>;
  /** Asks whether the texts of a page that has just been published should get the readers of their windows. */
  offerProtection: (shown: Pick<ContentRequest, "path" | "viewers">[]) => Promise<void>;
}

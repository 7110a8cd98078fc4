/** The JSON of the REST API, as docs/reference/api.md describes it. */

import type { Setting } from "./settings";

export interface Listing<T> {
  items: T[];
  total: number;
}

export interface Preference {
  name: string;
  values?: (string | null)[];
  readOnly: boolean;
}

interface LayoutItemBase {
  id: string;
  title?: string;
  width?: string;
  height?: string;
  access: string[];
}

export interface WindowItem extends LayoutItemBase {
  type: "window";
  portlet: string;
  theme?: string;
  showInfoBar: boolean;
  showState: boolean;
  showMode: boolean;
  preferences: Preference[];
}

export interface Layout {
  moveWindows: string[];
  moveContainers: string[];
  children: LayoutItem[];
}

export interface ContainerItem extends LayoutItemBase, Layout {
  type: "container";
  kind?: string;
  template?: string;
  attributes?: Record<string, string>;
}

export type LayoutItem = WindowItem | ContainerItem | { type: "page-body" };

interface ProtectedDocument {
  key: string;
  revision: number;
  displayName: string;
  description?: string;
  can: string[];
  access: string[];
  edit: string;
  /** Absent in list responses. */
  layout: Layout;
}

export interface Site extends ProtectedDocument {
  url: string;
  pages: number;
  isDefault: boolean;
  label: string;
  locale: string;
  skin: string;
  displayed: boolean;
  properties: Record<string, string | undefined>;
}

export interface Page extends ProtectedDocument {
  title?: string;
  nodes: { site: string; path: string; url: string }[];
  /** False until the page is published for the first time. */
  published: boolean;
  /** The site's editors, while the page follows them. */
  inheritedEdit?: string;
  showMaxWindow: boolean;
  hideSharedLayout: boolean;
}

export interface NavigationNode {
  displayName?: string;
  broken?: boolean;
  unpublished?: boolean;
  name: string;
  label?: string;
  labels: Record<string, string>;
  page?: string;
  visibility: string;
  start?: string;
  end?: string;
  properties?: Record<string, string | undefined>;
  children: NavigationNode[];
}

export interface Navigation {
  revision: number;
  priority: number;
  nodes: NavigationNode[];
}

export interface Revision {
  revision: number;
  author: string;
  origin?: string;
  time: string;
  action: string;
  changes: string[];
}

export interface User {
  name: string;
  firstName: string;
  lastName: string;
  displayName: string;
  email: string;
  enabled: boolean;
  memberships: string[];
  profile: Record<string, string | undefined>;
  /** The directory or provider that owns the account. */
  source?: string;
  signIn?: SignInState;
}

export interface SignInState {
  hasPassword: boolean;
  invited: boolean;
  /** A visitor's account whose address has not been confirmed yet. */
  unconfirmed: boolean;
  emailVerified: boolean;
  pendingEmail?: string;
  secondFactor: boolean;
}

export interface CurrentUser {
  user: User;
  administrator: boolean;
  superUser: boolean;
  canCreateSites: boolean;
  local: boolean;
  mailsLinks: boolean;
  csrfToken: string;
}

export interface Group {
  id: string;
  label: string;
  description: string;
  members: number;
  subgroups: number;
  /** Of its site, if it has one. */
  url?: string;
  mandatory: boolean;
}

export interface MembershipType {
  name: string;
  description: string;
  mandatory: boolean;
}

export interface Catalog {
  skins: { name: string; preview?: string }[];
  languages: { code: string; name: string; dir: "ltr" | "rtl" }[];
  windowThemes: Record<string, string[]>;
  pageTemplates: { name: string; layout: Layout }[];
  containerTemplates: { label: string; container: LayoutItem }[];
  siteTemplates: Record<string, string[] | undefined>;
}

export interface Portlet {
  id: string;
  title: string;
  description: string;
  icon?: string;
  /** The name of a Lucide icon. */
  symbol?: string;
  application: string;
  bundled: boolean;
  /** Whether a new window should have a title bar. */
  frame: boolean;
  /** The mode in which the portlet shows settings of its own. */
  settingsMode?: string;
  preferences: Preference[];
  settings: Setting[];
}

export interface PaletteSection {
  name: string;
  label: string;
  portlets: Portlet[];
}

export interface Settings {
  defaultSite: string;
  hosts: Record<string, string>;
  registration: boolean;
  /** 0 keeps history for ever. */
  historyDays: number;
  requireSecondFactor: boolean;
}

/** Starts the console's portlets. Each screen is a chunk of its own, loaded when a page shows it. */
import { startLazyScreen } from "@lintel/console-kit";
import type { ComponentType } from "preact";
import { TRANSLATIONS } from "./texts";

const SCREENS: Record<string, () => Promise<{ default: ComponentType }>> = {
  OverviewPortlet: () => import("./overview/OverviewScreen"),
  PortalNavigationPortlet: () => import("./sites/PortalSitesScreen"),
  GroupNavigationPortlet: () => import("./sites/GroupSitesScreen"),
  PageManagementPortlet: () => import("./pages/PagesScreen"),
  PageWizardPortlet: () => import("./pages/WizardScreen"),
  LayoutEditorPortlet: () => import("./editor/EditorScreen"),
  RecycleBinPortlet: () => import("./history/RecycleBinScreen"),
  AuditLogPortlet: () => import("./history/AuditScreen"),
  OrganizationPortlet: () => import("./people/OrganizationScreen"),
  AccountPortlet: () => import("./people/NewUserScreen"),
  ProfilePortlet: () => import("./account/ProfileScreen"),
  RegisterPortlet: () => import("./account/RegisterScreen"),
  DashboardSetupPortlet: () => import("./account/DashboardScreen"),
  ApplicationRegistryPortlet: () => import("./registry/RegistryScreen"),
  ExtensionsPortlet: () => import("./system/ExtensionsScreen"),
  TransferPortlet: () => import("./transfer/TransferScreen"),
  SettingsPortlet: () => import("./system/SettingsScreen"),
};

for (const [name, load] of Object.entries(SCREENS)) {
  startLazyScreen(name, load, { translations: TRANSLATIONS, forVisitors: name === "RegisterPortlet" });
}

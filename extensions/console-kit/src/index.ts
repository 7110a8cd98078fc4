/**
 * Everything that an extension may import from the kit.
 * Render with `startScreen`, or else call `loadTexts` and `loadSession` first.
 */

export { type ScreenOptions, startLazyScreen, startScreen } from "./ui/start";

// The REST API: requests, errors, routes and JSON types.
export { api, apiUrl, type FieldError, ApiError, type Query, ignoreNotFound, etagOf, queryString } from "./api/client";
export { saveEdits } from "./api/edits";
export {
  CONSOLE_SITE_KEY,
  documentPath,
  groupPath,
  navigationPath,
  pagePath,
  parseKey,
  describePageKey,
  encodeSegment,
  sitePath,
  userPath,
} from "./api/paths";
export type * from "./api/settings";
export type * from "./api/types";

// The signed-in user, and what the portal has installed.
export {
  loadPortalCatalog,
  hasPermission,
  loadSession,
  currentUser,
  loadMembershipTypes,
  parseMembership,
} from "./api/session";

// Translation.
export {
  formatMessage,
  type KitPhrase,
  language,
  loadTexts,
  translate,
  type Translations,
  type Translator,
} from "./texts";

// A screen's frame and its state in the URL.
export { consoleUrl, navigate, Link, useQueryParams } from "./ui/routing";
export { Badge, Card, EmptyState, TextList, Screen, type Tab, Tabs, Time } from "./ui/Screen";

// Loading and listing data.
export { type PagedList, Paging, usePagedList } from "./ui/listing";
export { Loaded, type LoadState, useLoad } from "./ui/load";
export { type Column, NameWithDetail, Table } from "./ui/Table";

// Actions, dialogs and feedback.
export { type Action, runReportingErrors, Button, Icon } from "./ui/Button";
export { type CloseDialog, confirmAction, openDialog } from "./ui/dialog";
export { Menu } from "./ui/Menu";
export { nameOfUser, pickGroup, pickPage, pickUser } from "./ui/pickers";
export { announce, reportFailure, toast, warn } from "./ui/toast";

// People.
export { Avatar } from "./ui/Avatar";
export { GroupMembers } from "./ui/GroupMembers";

// Forms.
export {
  CardsField,
  CheckField,
  type Choice,
  Field,
  FieldGroup,
  type FieldLabelProps,
  type Option,
  Options,
  SearchBox,
  SelectField,
  TextField,
} from "./ui/fields";
export {
  type Binder,
  createBinder,
  type BinderOf,
  type FieldBinding,
  FieldErrors,
  Form,
  ErrorNotice,
  useFields,
} from "./ui/Form";
export { ImageField } from "./ui/ImageField";
export { AccessField, describeAccess, EditorsField, Memberships, ViewersField } from "./ui/permissions";
export { slug, unusedName } from "./ui/slug";
export { useUniqueId } from "./ui/unique-id";

/** What the content editor shares with the console. */
export { api, apiUrl, Problem, unlessMissing } from "../../../../../exoadmin/src/main/frontend/api/client";
export { loadSession } from "../../../../../exoadmin/src/main/frontend/api/session";
export { go, useAddress } from "../../../../../exoadmin/src/main/frontend/kit/address";
export { type Action, attempt, Button, Icon } from "../../../../../exoadmin/src/main/frontend/kit/Button";
export { type Close, confirmAction, openDialog } from "../../../../../exoadmin/src/main/frontend/kit/dialog";
export {
  CheckField,
  Field,
  FieldGroup,
  type Option,
  Options,
  SearchBox,
  SelectField,
  TextField,
} from "../../../../../exoadmin/src/main/frontend/kit/fields";
export { FieldErrors, Form, ProblemNotice, useFields } from "../../../../../exoadmin/src/main/frontend/kit/Form";
export { Paging, usePaged } from "../../../../../exoadmin/src/main/frontend/kit/listing";
export { Loaded, useLoad } from "../../../../../exoadmin/src/main/frontend/kit/load";
export { Menu } from "../../../../../exoadmin/src/main/frontend/kit/Menu";
export { AccessField, describeAccess, Memberships } from "../../../../../exoadmin/src/main/frontend/kit/permissions";
export { Badge, Empty, Lines, Screen, Time } from "../../../../../exoadmin/src/main/frontend/kit/Screen";
export { Named, Table } from "../../../../../exoadmin/src/main/frontend/kit/Table";
export { toast } from "../../../../../exoadmin/src/main/frontend/kit/toast";
export { useUniqueId } from "../../../../../exoadmin/src/main/frontend/kit/unique-id";
export { fill, language, loadTexts } from "../../../../../exoadmin/src/main/frontend/texts";

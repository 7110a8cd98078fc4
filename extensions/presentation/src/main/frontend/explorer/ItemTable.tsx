import {
  type Action,
  api,
  apiUrl,
  Button,
  Menu,
  NameWithDetail,
  runReportingErrors,
  Table,
  Time,
} from "@lintel/console-kit";
import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { contentRoute, hasAccess, sizeText } from "../client/content";
import { StatusBadge, Thumbnail, titleOf, typeLabel } from "../client/labels";
import { FOLDER, type Item, STYLE_SHEET } from "../client/types";
import { editDocument } from "../document/open";
import { reportWithheldFiles } from "../document/withheld-files";
import { t } from "../texts";
import { move, remove, rename } from "./item-actions";
import { editPermissions } from "./Permissions";
import { canPublish, canUnpublish, publishAll, setActive } from "./publication";

interface Props {
  items: Item[];
  all: Item[];
  /** Whether this is a folder of style sheets. */
  sheets: boolean;
  onNavigate: (place: string) => void;
  /** Wraps an action so that the list is reloaded after it. */
  withReload: (work: () => unknown) => () => Promise<void>;
}

type Column = [heading: string, cell: (item: Item) => ComponentChildren];

const original = (item: Item) => item.translations?.[item.language ?? ""];

/** One badge if all translations are in the same state. */
function Statuses({ item }: { item: Item }) {
  const all = Object.entries(item.translations ?? {});
  const alike = new Set(all.map(([, { status, review }]) => (review ? "review" : status))).size === 1;
  return (
    <div class="lintel-row">
      {all.slice(0, alike ? 1 : undefined).map(([tag, { status, review }]) => (
        <StatusBadge key={tag} status={status} review={review} language={alike ? undefined : tag} />
      ))}
    </div>
  );
}

function LastModified({ item }: { item: Item }) {
  const last = Object.values(item.translations ?? {}).toSorted(
    (first, second) => Date.parse(second.time) - Date.parse(first.time),
  )[0];
  return last ? (
    <span class="console-named">
      <Time at={last.time} />
      <small>{last.author}</small>
    </span>
  ) : null;
}

/** The switch publishes at once, so it is disabled while there is a draft that would be published too. */
function ActiveSwitch({ item, withReload }: { item: Item } & Pick<Props, "withReload">) {
  const translation = original(item);
  const [wanted, setWanted] = useState<boolean>();
  async function toggle(active: boolean) {
    setWanted(active);
    await withReload(() => setActive(item.path, active))().catch((error: unknown) => {
      setWanted(undefined);
      throw error;
    });
  }
  useEffect(() => setWanted(undefined), [translation?.fields["exo:active"]]);
  return item.type === STYLE_SHEET ? (
    <label class="lintel-check">
      <input
        type="checkbox"
        role="switch"
        checked={wanted ?? translation?.fields["exo:active"] === "true"}
        disabled={!hasAccess(item, "publish") || translation?.status !== "published"}
        onChange={({ currentTarget: { checked } }) => void runReportingErrors(() => toggle(checked))}
      />
      <span class="lintel-unseen">{t("Active: {0}", item.title)}</span>
    </label>
  ) : null;
}

export function ItemTable({ items, all, sheets, onNavigate, withReload }: Props) {
  const [ticked, setTicked] = useState<string[]>([]);
  const movable = (item: Item) => hasAccess(item, "write") && !item.standard;
  const chosen = items.filter(({ path }) => ticked.includes(path));
  const open = (item: Item) =>
    item.type === FOLDER ? onNavigate(item.path) : void runReportingErrors(withReload(() => editDocument(item.path)));
  const tick = (path: string, on: boolean) =>
    setTicked(on ? [...ticked, path] : ticked.filter((each) => each !== path));

  const actionsOn = (some: Item[]): (Action | false)[] => [
    some.some(canPublish) && {
      icon: "send",
      label: t("Publish"),
      run: withReload(() => publishAll(some).then(reportWithheldFiles)),
    },
    some.some(canUnpublish) && {
      icon: "eye-off",
      label: t("Unpublish"),
      run: withReload(() =>
        Promise.all(some.filter(canUnpublish).map(({ path }) => api.delete(contentRoute("publication", path)))),
      ),
    },
    { icon: "folder-input", label: t("Move"), run: withReload(() => move(some, all)) },
    { icon: "trash-2", label: t("Delete"), run: withReload(() => remove(some)) },
  ];

  const name = (item: Item) => (
    <div class="content-name">
      <input
        type="checkbox"
        aria-label={t("Select {0}", titleOf(item))}
        disabled={!movable(item)}
        checked={chosen.includes(item)}
        onChange={(event) => tick(item.path, event.currentTarget.checked)}
      />
      <button
        type="button"
        class="content-open"
        disabled={item.type !== FOLDER && !hasAccess(item, "write")}
        onClick={() => open(item)}
      >
        <Thumbnail item={item} />
        <NameWithDetail
          name={titleOf(item)}
          detail={
            item.type === FOLDER
              ? typeLabel(FOLDER)
              : `${item.file ? sizeText(item.file.size) : typeLabel(item.type)} · ${item.name}`
          }
        />
      </button>
    </div>
  );
  const ofSheets: Column[] = [
    [t("Active"), (item) => <ActiveSwitch item={item} withReload={withReload} />],
    [t("Priority"), (item) => original(item)?.fields["exo:priority"]],
  ];
  const columns: Column[] = [
    [t("Title"), name],
    ...(sheets ? ofSheets : []),
    [t("Status"), (item) => <Statuses item={item} />],
    [t("Last change"), (item) => <LastModified item={item} />],
  ];
  const menu = (item: Item) =>
    movable(item) && (
      <Menu
        subject={titleOf(item)}
        actions={[
          item.type === FOLDER &&
            hasAccess(item, "manage") && {
              icon: "lock",
              label: t("Permissions"),
              run: withReload(() => editPermissions(item)),
            },
          { icon: "pencil", label: t("Rename"), run: withReload(() => rename(item)) },
          { icon: "download", label: t("Export as XML"), href: apiUrl(contentRoute("export", item.path)) },
          ...actionsOn([item]),
        ]}
      />
    );

  return (
    <>
      <Table rows={items} columns={columns} actions={menu} />
      {chosen.length > 0 && (
        <div class="content-selection lintel-row">
          <span role="status">{t("Selected: {0}", chosen.length)}</span>
          <Button
            tone="quiet"
            label={t("Select all")}
            run={() => setTicked(items.filter(movable).map(({ path }) => path))}
          />
          {actionsOn(chosen).map((action) => action && <Button key={action.label} {...action} />)}
        </div>
      )}
    </>
  );
}

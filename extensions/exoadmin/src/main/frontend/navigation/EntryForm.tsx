import {
  ApiError,
  Button,
  type Catalog,
  CheckField,
  type CloseDialog,
  currentUser,
  describePageKey,
  type FieldBinding,
  FieldGroup,
  Form,
  language,
  loadPortalCatalog,
  openDialog,
  parseKey,
  pickPage,
  SelectField,
  type Site,
  slug,
  TextField,
  useFields,
} from "@lintel/console-kit";
import { useState } from "preact/hooks";
import type { Draft } from "../draft/Draft";
import { languagesOf, tagOf, Translations } from "../sites/languages";
import { t } from "../texts";
import { withScheme } from "./link";
import { attach, type TreeEntry, labelOf, rowOf, type Tree, withIds } from "./tree";

export const VISIBILITIES = new Map([
  ["DISPLAYED", t("Shown")],
  ["HIDDEN", t("Hidden")],
  ["TEMPORAL", t("Shown between dates")],
  ["SYSTEM", t("System")],
]);

interface EntryFormProps {
  draft: Draft<Tree>;
  site: Site;
  /** Absent for a new entry. */
  node?: TreeEntry;
  parent?: TreeEntry;
}

/** An instant, edited in the browser's time zone. */
function InstantField({ value, onChange, ...rest }: FieldBinding<string | undefined> & { label: string }) {
  const local =
    value && new Date(Date.parse(value) - new Date(value).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
  return (
    <TextField
      {...rest}
      type="datetime-local"
      value={local}
      onChange={(text) => onChange(Number.isNaN(Date.parse(text)) ? undefined : new Date(text).toISOString())}
    />
  );
}

/** The server's field paths start at the tree's root; this form needs them relative to the entry. */
function rethrowWithEntryFields(error: unknown): never {
  const { status, message, errors } = ApiError.of(error);
  throw new ApiError(
    status,
    message,
    errors.map((each) => ({ ...each, field: each.field.replace(/^(?:(?:nodes|children)\[\d+]\.)+/, "") })),
  );
}

function EntryForm({
  draft,
  site,
  node,
  parent,
  languages,
  close,
}: EntryFormProps & { languages: Catalog["languages"]; close: CloseDialog }) {
  const { value, bind, update } = useFields(
    node ?? withIds({ name: "", labels: {}, visibility: "DISPLAYED", children: [] }),
  );
  const relabel = (label: string) =>
    update(!node && value.name === slug(value.label ?? "") ? { label, name: slug(label) } : { label });

  // A label in the site's own language hides the plain one, so that is the one to change.
  const ownLanguage = tagOf(site.locale);
  const labelField = node?.labels[ownLanguage]
    ? {
        value: value.labels[ownLanguage],
        onChange: (text: string) => update({ labels: { ...value.labels, [ownLanguage]: text } }),
      }
    : { onChange: relabel };

  const [linking, setLinking] = useState(!value.page && !!value.properties?.externalURI);
  const setProperty = (name: string, text?: string) => update({ properties: { ...value.properties, [name]: text } });

  async function choosePage(within?: string) {
    const page = await pickPage(within);
    if (page) {
      update({ page: page.key, broken: false, unpublished: !page.published });
      if (!node && !value.label) {
        relabel(page.displayName);
      }
    }
  }

  /** An entry leads to a page or to a link, so it gives up the other. */
  function target(): Partial<TreeEntry> {
    if (linking) {
      const externalURI = withScheme(value.properties?.externalURI ?? "");
      return { page: undefined, broken: false, unpublished: false, properties: { ...value.properties, externalURI } };
    }
    return node?.page
      ? {}
      : { properties: { ...value.properties, externalURI: undefined, openInNewWindow: undefined } };
  }

  function save() {
    const labels = Object.fromEntries(Object.entries(value.labels).filter(([, text]) => text !== ""));
    const shown = labels[language] ?? labels[site.locale] ?? (value.label || undefined);
    const edited = { ...value, ...target(), labels, displayName: shown?.startsWith("#{") ? node?.displayName : shown };
    return draft
      .changeIfAccepted(({ nodes }) => {
        const row = rowOf(nodes, node?.id);
        if (row) {
          row.siblings[row.index] = edited;
        } else {
          attach(nodes, edited, "inside", parent?.id);
        }
      })
      .catch(rethrowWithEntryFields);
  }

  return (
    <Form submitLabel={node ? t("Apply") : t("Add")} close={close} submit={save}>
      <div class="console-pair">
        <TextField {...bind("label")} {...labelField} label={t("Label")} placeholder={node && labelOf(node)} />
        <TextField
          {...bind("name")}
          required
          label={t("Name in the address")}
          hint={node?.page && node.name !== value.name ? t("The old address will lead to the new one.") : undefined}
        />
      </div>
      <Translations
        name="labels"
        label={t("Label in each language")}
        hint={t("These take the place of the label above.")}
        languages={languages.filter(
          (each) => languagesOf(site, languages).includes(each) || node?.labels[tagOf(each.code)],
        )}
        open={node && Object.keys(node.labels).length > 0}
        textIn={(tag) => value.labels[tag]}
        onChange={(tag, text) => update({ labels: { ...value.labels, [tag]: text } })}
      />
      <SelectField
        name="target"
        label={t("Leads to")}
        value={linking ? "link" : "page"}
        onChange={(kind) => setLinking(kind === "link")}
        options={[
          ["page", t("A page of this portal")],
          ["link", t("A link to somewhere else")],
        ]}
      />
      {linking ? (
        <>
          <TextField
            name="properties.externalURI"
            label={t("Link")}
            placeholder="https://example.org"
            hint={t("A web address, an e-mail address, or tel: and a number.")}
            value={value.properties?.externalURI}
            onChange={(url) => setProperty("externalURI", url)}
          />
          <CheckField
            name="properties.openInNewWindow"
            label={t("Open it in a new window")}
            value={value.properties?.openInNewWindow === "true"}
            onChange={(on) => setProperty("openInNewWindow", on ? "true" : undefined)}
          />
        </>
      ) : (
        <FieldGroup
          name="page"
          label={t("Page")}
          hint={value.page ? undefined : t("Without a page, it only groups the entries below it.")}
        >
          <div class="lintel-row">
            {value.page && (
              <code title={value.page}>
                {value.page.startsWith(`${site.key}::`) ? parseKey(value.page).page : describePageKey(value.page)}
              </code>
            )}
            <Button icon="file" label={t("Choose a page")} run={() => choosePage(site.key)} />
            <Button tone="quiet" label={t("From any site")} run={() => choosePage()} />
            {value.page && (
              <Button
                tone="quiet"
                label={t("Remove")}
                run={() => update({ page: undefined, broken: false, unpublished: false })}
              />
            )}
          </div>
        </FieldGroup>
      )}
      <SelectField
        {...bind("visibility")}
        label={t("In menus")}
        hint={t("A hidden entry still answers at its address. To protect a page, choose who can see it.")}
        options={[...VISIBILITIES].filter(([name]) => name !== "SYSTEM" || currentUser().superUser)}
      />
      {value.visibility === "TEMPORAL" && (
        <div class="console-pair">
          <InstantField {...bind("start")} label={t("From")} />
          <InstantField {...bind("end")} label={t("Until")} />
        </div>
      )}
    </Form>
  );
}

export async function editEntry(props: EntryFormProps) {
  const { languages } = await loadPortalCatalog();
  const title = props.node ? t("Edit {0}", labelOf(props.node)) : t("Add an entry");
  await openDialog(title, (close) => <EntryForm {...props} languages={languages} close={close} />, true);
}

import { type ComponentChildren, createElement } from "preact";
import { useMemo } from "preact/hooks";
import { siteOf } from "../client/paths";
import type { FieldType } from "../client/types";
import { FieldControl } from "./FieldControl";
import type { Editing, Subject } from "./use-document";

/** The markup of a type's dialog template, with a control wherever it names a field. */
function layOut(node: Node, control: (name: string) => ComponentChildren): ComponentChildren {
  if (!(node instanceof Element)) {
    return node instanceof Text ? node.data : null;
  }
  const field = node.getAttribute("data-field");
  const attributes = Object.fromEntries(
    [...node.attributes].filter(({ name }) => !name.startsWith("on")).map(({ name, value }) => [name, value || true]),
  );
  return field === null
    ? createElement(
        node.localName,
        attributes,
        [...node.childNodes].map((child) => layOut(child, control)),
      )
    : control(field);
}

/** The form of a document: its type's dialog, and then whichever fields that leaves out. */
export function Fields({ subject: { type, folder, context }, editing }: { subject: Subject; editing: Editing }) {
  const dialog = useMemo(() => new DOMParser().parseFromString(type.dialog ?? "", "text/html").body, [type]);
  const placed = [...dialog.querySelectorAll("[data-field]")].map((place) => place.getAttribute("data-field"));
  const surroundings = { site: siteOf(folder), mediaFolder: context.mediaFolder ?? folder, language: editing.language };
  const control = (field?: FieldType) =>
    field && (
      <FieldControl
        key={field.name}
        field={field}
        value={editing.values[field.name] ?? ""}
        onChange={(value) => editing.change(field.name, value)}
        surroundings={surroundings}
      />
    );
  return (
    <div class="lintel-stack">
      {[...dialog.childNodes].map((node) =>
        layOut(node, (name) => control(type.fields.find((field) => field.name === name))),
      )}
      {type.fields.filter(({ name }) => !placed.includes(name)).map(control)}
    </div>
  );
}

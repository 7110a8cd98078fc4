/** The elements by which a rendered block says which of its preferences they show. */
import type { Setting } from "@lintel/console-kit";

export const TEXT_FIELDS = "[data-text], [data-html]";
export const PICTURE_FIELDS = "[data-picture]";

/** One value of a window's preferences. */
export interface FieldKey {
  name: string;
  /** The entry, for a field of a group. */
  index?: number;
}

export function keyOf({ dataset: { text, html, picture, index } }: HTMLElement): FieldKey {
  return { name: text ?? html ?? picture ?? "", index: index === undefined ? undefined : Number(index) };
}

export const isSameField = (one: FieldKey, other: FieldKey) => one.name === other.name && one.index === other.index;

export const groupOf = (settings: Setting[], { name }: FieldKey) =>
  settings.find((each) => each.type === "group" && name.startsWith(`${each.name}.`));

/** Undefined for an element that only looks like a field, in a portlet that declares no such preference. */
export function settingOf(settings: Setting[], key: FieldKey): Setting | undefined {
  const group = groupOf(settings, key);
  return group
    ? group.fields.find(({ name }) => `${group.name}.${name}` === key.name)
    : settings.find(({ name }) => name === key.name);
}

export function labelOf(settings: Setting[], key: FieldKey): string {
  const label = settingOf(settings, key)?.label ?? key.name;
  const entry = groupOf(settings, key)?.entry;
  return entry && key.index !== undefined ? `${entry} ${key.index + 1}: ${label}` : label;
}

/** Sample content is a code for a text that exists in every language. */
export const isSample = (value: string) => /^#\{[^{}]*}$/.test(value);

export const holds = ({ left, right, top, bottom }: DOMRect, { x, y }: { x: number; y: number }) =>
  x >= left && x <= right && y >= top && y <= bottom && right > left;

/** The box of the heading or paragraph around a field, which short words do not fill. */
export const lineOf = (field: HTMLElement) =>
  (field.closest("h1, h2, h3, h4, p, summary, figcaption") ?? field).getBoundingClientRect();

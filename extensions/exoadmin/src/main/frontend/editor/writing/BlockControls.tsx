import { announce, Button, runReportingErrors, type Setting } from "@lintel/console-kit";
import { useEffect } from "preact/hooks";
import { useLatest } from "../../drag/hooks";
import { t } from "../../texts";
import { boxStyle } from "../canvas/box-style";
import { useLayoutEditor } from "../LayoutEditor";
import { choosePicture } from "../pictures/PictureDialog";
import { EditedBlock } from "./EditedBlock";
import { type FieldKey, groupOf, keyOf, labelOf, PICTURE_FIELDS } from "./fields";
import { FormatButtons } from "./FormatButtons";
import { askForLink } from "./link-dialogs";
import type { Writing } from "./use-writing";

const TOOLBAR_HEIGHT = 44;

interface EntryProps {
  block: EditedBlock;
  group: Setting;
  field: FieldKey;
  writing: Writing;
}

/** For the card, button or question that has the caret. */
function EntryButtons({ block, group, field, writing }: EntryProps) {
  const { pages } = useLayoutEditor().state.site;
  const { index = 0 } = field;
  const count = block.values.count(group.name);
  const name = `${group.entry} ${index + 1}`;
  const linkName = group.fields.find(({ type }) => type === "link")?.name;
  const link = linkName === undefined ? undefined : { name: `${group.name}.${linkName}`, index };

  async function chooseLink(key: FieldKey) {
    const chosen = await askForLink(block.read(key).own, pages);
    if (chosen !== undefined) {
      block.write(key, chosen);
    }
    writing.start(block.id, field);
  }
  function move(to: number) {
    block.change((values) => values.withEntryMoved(group.name, index, to));
    announce(t("{0} is in {1}, position {2} of {3}", name, group.label, to + 1, count));
    writing.start(block.id, { ...field, index: to });
  }
  function remove() {
    block.change((values) => values.withEntryRemoved(group.name, index));
    announce(t("Removed {0}", name));
    writing.start(block.id, count > 1 ? { ...field, index: Math.max(0, index - 1) } : undefined);
  }

  return (
    <span class="editor-entry-tools" role="group" aria-label={name}>
      {link && (
        <Button
          tone="quiet"
          icon={block.read(link).own ? "check" : "plus"}
          label={t("Leads to")}
          run={() => chooseLink(link)}
        />
      )}
      <Button iconOnly icon="arrow-up" label={t("Move earlier")} disabled={index === 0} run={() => move(index - 1)} />
      <Button
        iconOnly
        icon="arrow-down"
        label={t("Move later")}
        disabled={index >= count - 1}
        run={() => move(index + 1)}
      />
      <Button iconOnly icon="trash-2" label={t("Remove {0}", name)} run={remove} />
    </span>
  );
}

function FieldToolbar({ block, writing, width }: { block: EditedBlock; writing: Writing; width: number }) {
  const active = writing.writer?.active;
  const field = active && keyOf(active.element);
  const group = field && groupOf(block.settings, field);
  if (!active || !field || (!active.editor && !group)) {
    return null;
  }
  // A lane from the field's start to the page's edge, in which the toolbar follows the scrolling.
  const box = active.element.getBoundingClientRect();
  const fromLeft = box.left < width - box.right + 80;
  const [left, right] = fromLeft ? [box.left, width] : [0, box.right];
  const lane = new DOMRect(left, box.top - TOOLBAR_HEIGHT, right - left, box.height + TOOLBAR_HEIGHT);
  return (
    <div class="editor-format-lane" style={{ ...boxStyle(lane), justifyContent: fromLeft ? "left" : "right" }}>
      <div class="editor-format" role="toolbar" aria-label={t("Formatting")}>
        {active.editor ? (
          <FormatButtons text={active.editor} brief={group !== undefined} />
        ) : (
          group && <EntryButtons block={block} group={group} field={field} writing={writing} />
        )}
      </div>
    </div>
  );
}

/** What lies over the block that is being written: a toolbar at the caret, and buttons for pictures and entries. */
export function BlockControls({ id, element, writing }: { id: string; element: HTMLElement; writing: Writing }) {
  const editor = useLayoutEditor();
  const block = new EditedBlock(editor, id);
  const group = block.settings.find(({ type }) => type === "group");
  const box = element.getBoundingClientRect();

  async function editPicture(key: FieldKey) {
    const chosen = await choosePicture({ document: editor.draft.value.key, current: block.picture(key) });
    if (chosen) {
      block.setPicture(key, chosen);
    }
  }
  const latestEditPicture = useLatest(editPicture);
  useEffect(() => {
    const onClick = ({ target }: MouseEvent) => {
      const picture = (target as Element).closest<HTMLElement>(PICTURE_FIELDS);
      // A picture behind the words is also hit by clicks that narrowly miss them.
      if (picture && !picture.matches("[data-layout=cover] > *")) {
        void runReportingErrors(() => latestEditPicture.current(keyOf(picture)));
      }
    };
    element.addEventListener("click", onClick);
    return () => element.removeEventListener("click", onClick);
  }, [element]);

  function addEntry(to: Setting) {
    const index = block.values.count(to.name);
    block.change((values) => values.withEntryAdded(to));
    writing.start(id, { name: `${to.name}.${to.fields[0]?.name ?? ""}`, index });
  }

  return (
    <>
      <FieldToolbar block={block} writing={writing} width={element.ownerDocument.documentElement.clientWidth} />
      {[...element.querySelectorAll<HTMLElement>(PICTURE_FIELDS)].map((picture) => {
        const key = keyOf(picture);
        const label = labelOf(block.settings, key);
        return (
          <div key={label} class="editor-picture-tools" style={boxStyle(picture.getBoundingClientRect())}>
            <Button icon="image" label={label} run={() => editPicture(key)} />
          </div>
        );
      })}
      {group && block.values.count(group.name) < (group.max ?? Infinity) && (
        <div class="editor-add-entry" style={boxStyle(new DOMRect(box.x, box.bottom, box.width, 0))}>
          <Button icon="plus" label={t("Add: {0}", group.entry)} run={() => addEntry(group)} />
        </div>
      )}
    </>
  );
}

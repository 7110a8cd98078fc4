import { useEffect, useRef } from "preact/hooks";
import { useDraggable } from "../../drag/hooks";
import { t } from "../../texts";
import { useLayoutEditor } from "../LayoutEditor";
import { ItemHandle } from "../ItemHandle";
import { idOf, isContainer, type LocatedItem, withDescendants } from "../layout";
import { mayRearrange } from "../moves";
import type { Writing } from "../writing/use-writing";
import { boxStyle } from "./box-style";

interface Props {
  located: LocatedItem;
  box: DOMRect;
  writing: Writing;
  /** Whether it is a block that takes typing. */
  writable: boolean;
}

/** Lies over one window or container of the rendered page. */
export function ItemBox({ located, box, writing, writable }: Props) {
  const editor = useLayoutEditor();
  const { id, item, parent } = located;
  const selected = editor.state.selected === id;
  const element = useDraggable<HTMLDivElement>(() => ({ item }), mayRearrange(parent, item));

  const clicked = useRef(false);
  clicked.current &&= selected;

  // A box that is selected from the start has just been added, and its label alone would show nothing of it.
  useEffect(() => {
    if (selected) {
      element.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  }, []);

  useEffect(() => {
    // Someone who clicks into a text, or types in it, is looking at it already.
    if (selected && !clicked.current && !(document.activeElement instanceof HTMLIFrameElement)) {
      element.current?.firstElementChild?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  }, [selected, box.y]);

  function onClick({ target, offsetX, offsetY }: MouseEvent) {
    if (target === element.current) {
      clicked.current = writable;
      writing.startAt(id, { x: box.x + offsetX, y: box.y + offsetY });
    }
  }

  return (
    <div
      ref={element}
      class="editor-box"
      data-item={id}
      data-type={item.type}
      data-selected={selected}
      style={boxStyle(box)}
      data-around-writing={withDescendants(item).some((each) => idOf(each) === editor.state.selected)}
      onClick={onClick}
      onDblClick={({ target }) => target === element.current && editor.configure(id)}
    >
      <ItemHandle located={located} onWrite={writable ? () => writing.start(id) : undefined} />
      {isContainer(item) && item.children.length === 0 && <p>{t("Drop portlets here")}</p>}
    </div>
  );
}

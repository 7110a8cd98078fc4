import { Icon, type LayoutItem } from "@lintel/console-kit";
import {
  dropTargetForElements,
  type ElementEventBasePayload,
  monitorForElements,
} from "@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter";
import { Fragment } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useLatest } from "../../drag/hooks";
import { t } from "../../texts";
import { useLayoutEditor } from "../LayoutEditor";
import { useFocusOnSelection } from "../focus";
import { flattenLayout, ROOT } from "../layout";
import { usePictureDrops } from "../pictures/use-picture-drops";
import { BlockControls } from "../writing/BlockControls";
import type { Writing } from "../writing/use-writing";
import { ColumnResizer } from "./ColumnResizer";
import { boxStyle } from "./box-style";
import { ItemBox } from "./ItemBox";
import { type DropTarget, dropTargetAt } from "./drop-target";
import type { RenderedPage } from "./RenderedPage";
import { SettingButtons } from "./SettingButtons";

export function Overlay({ page, writing }: { page: RenderedPage; writing: Writing }) {
  const editor = useLayoutEditor();
  const latest = useLatest({ editor, page });
  const overlay = useRef<HTMLDivElement>(null);
  const [dropTarget, setDropTarget] = useState<DropTarget>();
  const focus = useFocusOnSelection(overlay);
  const [dragging, setDragging] = useState(false);
  usePictureDrops(editor, page, overlay);

  useEffect(() => monitorForElements({ onDragStart: () => setDragging(true), onDrop: () => setDragging(false) }), []);
  // Around a block that takes typing, clicks reach the frame instead of the boxes.
  useEffect(() => page.onItemClick((id) => latest.current.editor.state.select(id === ROOT ? undefined : id)), [page]);

  useEffect(() => {
    const element = overlay.current;
    if (!element) {
      return undefined;
    }
    const landingOf = ({ source, location }: ElementEventBasePayload) => {
      const { left, top } = element.getBoundingClientRect();
      const point = { x: location.current.input.clientX - left, y: location.current.input.clientY - top };
      return dropTargetAt(latest.current.editor.layout, source.data.item as LayoutItem, point, (id) =>
        latest.current.page.box(id),
      );
    };
    return dropTargetForElements({
      element,
      onDrag: (drag) => setDropTarget(landingOf(drag)),
      onDragLeave: () => setDropTarget(undefined),
      onDrop: (drag) => {
        const slot = landingOf(drag);
        setDropTarget(undefined);
        if (slot) {
          latest.current.editor.put(drag.source.data.item as LayoutItem, slot);
        }
      },
    });
  }, []);

  const items = flattenLayout(editor.layout);
  const root = page.box(ROOT);
  return (
    <div
      ref={overlay}
      class="editor-overlay"
      data-writing={writing.writer !== undefined && !dragging}
      tabIndex={-1}
      onClick={(event) => event.target === overlay.current && editor.state.select(undefined)}
      {...focus}
    >
      {root && (
        <div class="editor-root" style={boxStyle(root)}>
          {items.length === 0 && (
            <p>
              <Icon name="mouse-pointer-click" />
              {t("Click a ready-made section, a block or a portlet in the list, or drag it here.")}
            </p>
          )}
        </div>
      )}
      {items.map((located) => {
        const box = page.box(located.id);
        const block = page.block(located.id);
        const written = writing.writer && located.id === editor.state.selected && !dragging;
        return (
          box && (
            <Fragment key={located.id}>
              <ItemBox located={located} box={box} writing={writing} writable={block !== undefined} />
              {written && block && <BlockControls id={located.id} element={block} writing={writing} />}
            </Fragment>
          )
        );
      })}
      {items.map((located) => (
        <ColumnResizer key={`after ${located.id}`} column={located} page={page} />
      ))}
      <SettingButtons page={page} />
      {dropTarget && <div class="editor-landing" style={boxStyle(dropTarget.indicator)} />}
    </div>
  );
}

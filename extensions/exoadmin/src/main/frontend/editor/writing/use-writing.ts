import { runReportingErrors } from "@lintel/console-kit";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useLatest } from "../../drag/hooks";
import type { RenderedPage } from "../canvas/RenderedPage";
import type { LayoutEditor } from "../LayoutEditor";
import { BlockWriter } from "./BlockWriter";
import { EditedBlock } from "./EditedBlock";
import { type FieldKey, holds, keyOf, lineOf, TEXT_FIELDS } from "./fields";
import { editLink } from "./link-dialogs";

interface FocusRequest {
  id: string;
  key?: FieldKey;
  offset?: { x: number; y: number };
  /** It yields if the user has put the focus elsewhere meanwhile. */
  unasked?: boolean;
}

export interface Writing {
  /** Present while the selected block takes typing. */
  writer?: BlockWriter;
  /** Selects a block, and puts the caret in a field as soon as the page shows the draft. */
  start: (id: string, key?: FieldKey) => void;
  /** Selects an item, and starts in the field at that point of the frame, if there is one. */
  startAt: (id: string, point: { x: number; y: number }) => void;
}

/**
 * Opens the selected block for typing.
 *
 * @param page undefined while the frame lags behind the draft, whose entries may have moved since
 * @param asTyped runs a change to the draft that the frame shows already
 */
export function useWriting(
  editor: LayoutEditor,
  page: RenderedPage | undefined,
  asTyped: (change: () => void) => void,
): Writing {
  const latest = useLatest({ editor, asTyped });
  const [writer, setWriter] = useState<BlockWriter>();
  const [request, setRequest] = useState<FocusRequest>();
  const [, setActivity] = useState(0);
  const current = useRef<BlockWriter>(undefined);
  const { selected, language, awaitsTyping } = editor.state;

  useLayoutEffect(() => {
    const element = selected === undefined ? undefined : page?.block(selected);
    if (selected === undefined || !element) {
      return undefined;
    }
    const block = () => new EditedBlock(latest.current.editor, selected);
    const made: BlockWriter = new BlockWriter(element, {
      settings: block().settings,
      read: (key) => block().read(key),
      write: (key, value) => latest.current.asTyped(() => block().write(key, value, true)),
      onActivity: () => setActivity((count) => count + 1),
      onEscape: () => document.querySelector<HTMLElement>(".editor-overlay [data-grip][aria-pressed=true]")?.focus(),
      onLinkShortcut: () => {
        const text = made.active?.editor;
        void runReportingErrors(() => text && editLink(text, latest.current.editor.state.site.pages));
      },
    });
    setWriter((current.current = made));
    return () => {
      setWriter((current.current = undefined));
      made.release();
    };
  }, [page, selected, language]);

  useLayoutEffect(() => {
    if (awaitsTyping !== undefined) {
      // Until the block is rendered, a space would press the palette's button again.
      document.querySelector<HTMLElement>(".editor-overlay")?.focus({ preventScroll: true });
      setRequest({ id: awaitsTyping, unasked: true });
    }
  }, [awaitsTyping]);

  // Only after the render that has let the focus into the frame.
  useLayoutEffect(() => {
    if (request && (request.id !== selected || (writer && writer === current.current))) {
      setRequest(undefined);
      const movedOn = request.unasked && !document.activeElement?.closest(".editor-overlay");
      if (request.id === selected && !movedOn) {
        writer?.focus(request.key, request.offset);
      }
    }
  }, [request, writer, selected]);

  function ask(wanted: FocusRequest) {
    editor.state.select(wanted.id);
    setRequest(wanted);
  }

  return {
    writer,
    start: (id, key) => ask({ id, key }),
    startAt(id, point) {
      const fields = [...(page?.block(id)?.querySelectorAll<HTMLElement>(TEXT_FIELDS) ?? [])];
      const field =
        fields.find((each) => holds(each.getBoundingClientRect(), point)) ??
        fields.find((each) => holds(lineOf(each), point));
      if (field) {
        const { x, y } = field.getBoundingClientRect();
        ask({ id, key: keyOf(field), offset: { x: point.x - x, y: point.y - y } });
      } else {
        editor.state.select(id);
      }
    },
  };
}

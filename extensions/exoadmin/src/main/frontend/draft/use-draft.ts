import { useLayoutEffect, useState } from "preact/hooks";
import type { Draft, Revisioned } from "./Draft";

/** Redraws as the draft changes, gives it the undo keys, and warns before the tab closes on unsaved work. */
export function useDraft<T extends Revisioned>(draft: Draft<T>) {
  const [, setTurn] = useState(0);
  useLayoutEffect(() => {
    const listening = new AbortController();
    draft.onChange = () => setTurn((turn) => turn + 1);
    addEventListener("beforeunload", (event) => draft.saved || event.preventDefault(), listening);
    addEventListener("keydown", (event) => undoKeys(draft, event), listening);
    return () => listening.abort();
  }, [draft]);
}

function undoKeys<T extends Revisioned>(draft: Draft<T>, event: KeyboardEvent) {
  const typing =
    event.target instanceof Element && event.target.closest("dialog, textarea, input:not([type=checkbox])");
  // On a keyboard without Latin letters, the key's position stands in.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
  if ((event.ctrlKey || event.metaKey) && !typing && (letter === "Z" || letter === "Y")) {
    event.preventDefault();
    (letter === "Y" || event.shiftKey ? draft.redo : draft.undo)();
  }
}

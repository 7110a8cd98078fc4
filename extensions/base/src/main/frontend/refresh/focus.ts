const FOCUSABLE = "a[href], button, input:not([type=hidden]), select, textarea, summary";

/** Gives a function that focuses what has taken this element's place in its window, once that is redrawn. */
export function focusLike(element: HTMLElement): () => void {
  const before = element.closest<HTMLElement>("[data-window]");
  const opener = element.closest("[popover]")?.previousElementSibling ?? element;
  const kind = opener.matches(".ControlIcon") ? ".ControlIcon" : `.PORTLET-FRAGMENT :is(${FOCUSABLE})`;
  const index = [...(before?.querySelectorAll(kind) ?? [])].indexOf(opener);

  return () => {
    const after = document.querySelector<HTMLElement>(`[data-window="${CSS.escape(before?.dataset.window ?? "")}"]`);
    if (after && after !== before) {
      after.tabIndex = -1;
      (after.querySelectorAll<HTMLElement>(kind)[index] ?? after).focus();
    }
  };
}

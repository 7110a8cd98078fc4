/** Room for the overlay's labels and for dropping, with every tab's content on show. */
export const EDITING_STYLE = `
  html { overflow: hidden !important; }
  body { display: flow-root; block-size: auto !important; min-block-size: 0 !important; }
  #UIPortal > .UIRowContainer { min-block-size: 0 !important; }
  #UIPage > .UIRowContainer > .lintel-empty, .ContentBar, .UIToolbarContainer:not([data-editing]) { display: none !important; }
  [data-editing] { box-sizing: border-box; min-block-size: 4.5rem; padding-block-start: 2.25rem !important; }
  #UIPageBody [data-editing=window] { padding: 2.25rem 0.375rem 0.375rem !important; }
  [data-editing=container] { min-block-size: 8rem; padding: 2.5rem 0.75rem 1.25rem !important; }
  [data-editing=root] { min-block-size: 26rem; padding-block: 1.5rem 5rem !important; }
  #UIPortal[data-editing] { padding-inline: 0.75rem; }
  #UIPortal[data-editing] > .UIRowContainer > * { position: static !important; margin-block-end: 0.75rem; }
  [data-editing=page-body] { max-block-size: 18rem; overflow: hidden; opacity: 0.45; }
  [data-editing] > .UITabContentContainer > .UITabContent { display: block !important; margin-block-start: 1rem; }
  [data-editing=section] { min-block-size: 8rem; padding-block: max(var(--section-space), 2.5rem) max(var(--section-space), 1rem) !important; }
`;

/** Placeholders for a block's empty fields, and the marks of those that take typing. */
export const WRITING_STYLE = `
  [data-hint]:where(:empty, [data-html]:has(> p:only-child > br:only-child))::before {
    content: attr(data-hint); color: var(--lintel-muted); opacity: 0.6; pointer-events: none;
  }
  .lintel-button [data-hint]:empty::before { color: inherit; }
  [data-hint][data-html]:has(> p)::before { float: inline-start; block-size: 0; }
  [data-text]:is(span, em, strong):empty { display: inline-block; }
  em[data-text]:empty::before { font-size: 1rem; font-weight: 400; letter-spacing: 0; vertical-align: middle; }
  [data-picture]:empty { border: 2px dashed var(--lintel-field-border); background: var(--lintel-hover); }
  [data-layout=cover] > [data-picture]:empty { border: 0; }
  [contenteditable] { border-radius: 2px; outline: 1px dashed transparent; outline-offset: 3px; cursor: text; }
  [contenteditable]:hover { outline-color: currentColor; }
  [contenteditable]:focus { outline: 2px solid var(--lintel-accent); }
  .lintel-button [contenteditable]:focus { outline-color: currentColor; }
  :is([data-text], [data-html])[lang] { text-decoration: underline dotted; text-underline-offset: 0.25em; }
  .ProseMirror { white-space: pre-wrap; }
  .ProseMirror :is(td, th) { border: 1px solid var(--lintel-border); }
  .ProseMirror :is(.selectedCell, .ProseMirror-selectednode) { outline: 2px solid var(--lintel-accent); }
`;

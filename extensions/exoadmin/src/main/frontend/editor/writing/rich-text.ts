import { warn } from "@lintel/console-kit";
import { Editor } from "@tiptap/core";
import { Image } from "@tiptap/extension-image";
import { TableKit } from "@tiptap/extension-table";
import { StarterKit } from "@tiptap/starter-kit";
import { t } from "../../texts";
import { PAGE_LINK } from "../preferences/links";

const isSafeLink = (url: string) => url.startsWith(PAGE_LINK) || /^(https?:|mailto:|tel:|[^:]*([/?#]|$))/i.test(url);

const EXTENSIONS = [
  StarterKit.configure({
    trailingNode: false,
    link: {
      openOnClick: false,
      defaultProtocol: "https",
      HTMLAttributes: { target: null, rel: null },
      isAllowedUri: isSafeLink,
    },
  }),
  Image,
  TableKit,
];

/** What a reader would miss. Fonts and colours go without a word, since the site's skin decides those. */
const NOT_KEPT = `iframe, video, audio, object, embed, svg, canvas, math, form, sub, sup, mark, abbr, ins, dl, caption,
  img:not([src^="http"], [src^="/"])`;

export function elementsNotKept(html: string): string[] {
  const found = new DOMParser().parseFromString(html, "text/html").querySelectorAll(NOT_KEPT);
  return [...new Set([...found].map(({ localName }) => `<${localName}>`))];
}

/** The words of the links that will lose their address. */
function linksNotKept(html: string): string[] {
  return [...new DOMParser().parseFromString(html, "text/html").querySelectorAll("a[href]")]
    .filter((link) => !isSafeLink(link.getAttribute("href") ?? ""))
    .map((link) => link.textContent.trim());
}

function warnOfLosses(html: string) {
  const unlinked = linksNotKept(html);
  if (unlinked.length > 0) {
    warn(
      t(
        "These words lost their link, which led to no web page, e-mail address or phone number: {0}",
        unlinked.join(", "),
      ),
    );
  }
  const lost = elementsNotKept(html);
  if (lost.length > 0) {
    warn(
      t("A text cannot hold {0}, so that was left out. Pictures and videos have blocks of their own.", lost.join(", ")),
    );
  }
}

export const htmlOf = (editor: Editor) => editor.getHTML().replace(/(<p><\/p>)+$/, "");

interface Options {
  content: string;
  label: string;
  onChange: (html: string) => void;
  /** Also when only the selection has moved. */
  onTransaction: () => void;
}

/** Makes the element itself a visual editor, so that it keeps its look. It may be in a frame. */
export function mountRichText(element: HTMLElement, { content, label, onChange, onTransaction }: Options): Editor {
  const editor: Editor = new Editor({
    element: { mount: element },
    extensions: EXTENSIONS,
    content,
    editorProps: {
      attributes: { role: "textbox", "aria-multiline": "true", "aria-label": label },
      transformPastedHTML(html) {
        warnOfLosses(html);
        return html;
      },
    },
    onUpdate: () => onChange(htmlOf(editor)),
    onTransaction,
  });
  editor.once("update", () => warnOfLosses(content));
  return editor;
}

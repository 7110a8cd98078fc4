/** The helpers of `eXo.core` that scripts of GateIn 3.1 use in place of the DOM's own. */

const withClass = (elements: Iterable<Element>, tag: string, name: string) =>
  [...elements].filter((element) => element.matches(tag) && element.classList.contains(name));

function sibling(element: Element, tag: string, way: "nextElementSibling" | "previousElementSibling"): Element | null {
  const next = element[way];
  return next === null || next.matches(tag) ? next : sibling(next, tag, way);
}

export const DOMUtil = {
  hasClass: (element: Element, name: string) => element.classList.contains(name),
  addClass: (element: Element, name: string) => element.classList.add(name),
  removeClass: (element: Element, name: string) => element.classList.remove(name),
  replaceClass: (element: Element, old: string, name: string) => element.classList.replace(old, name),
  getChildrenByTagName: (parent: Element, tag: string) => [...parent.children].filter((child) => child.matches(tag)),
  findChildrenByClass: (parent: Element, tag: string, name: string) => withClass(parent.children, tag, name),
  findFirstChildByClass: (parent: Element, tag: string, name: string) =>
    withClass(parent.children, tag, name)[0] ?? null,
  findDescendantsByTagName: (root: Element, tag: string) => [...root.querySelectorAll(tag)],
  findDescendantsByClass: (root: Element, tag: string, name: string) =>
    withClass(root.querySelectorAll(tag), tag, name),
  findFirstDescendantByClass: (root: Element, tag: string, name: string) =>
    root.querySelector(`${tag}.${CSS.escape(name)}`),
  findDescendantById: (root: Element, id: string) => root.querySelector(`#${CSS.escape(id)}`),
  findAncestorByClass: (element: Element, name: string) =>
    element.parentElement?.closest(`.${CSS.escape(name)}`) ?? null,
  findAncestorById: (element: Element, id: string) => element.parentElement?.closest(`#${CSS.escape(id)}`) ?? null,
  findAncestorByTagName: (element: Element, tag: string) => element.parentElement?.closest(tag) ?? null,
  findNextElementByTagName: (element: Element, tag: string) => sibling(element, tag, "nextElementSibling"),
  findPreviousElementByTagName: (element: Element, tag: string) => sibling(element, tag, "previousElementSibling"),
  hasDescendantClass: (root: Element, name: string) => root.getElementsByClassName(name).length > 0,
  removeElement: (element: Element) => element.remove(),
};

export const Browser = {
  addOnLoadCallback(_id: string, callback: () => void) {
    if (document.readyState === "complete") {
      callback();
    } else {
      addEventListener("load", callback);
    }
  },
  addOnResizeCallback: (_id: string, callback: () => void) => addEventListener("resize", callback),
  addOnScrollCallback: (_id: string, callback: () => void) => addEventListener("scroll", callback),
  getBrowserWidth: () => document.documentElement.clientWidth,
  getBrowserHeight: () => document.documentElement.clientHeight,
  findPosX: (element: Element) => element.getBoundingClientRect().left + scrollX,
  findPosY: (element: Element) => element.getBoundingClientRect().top + scrollY,
  // Lintel's pages do not run in any version of Internet Explorer.
  isIE: () => false,
  isIE6: () => false,
  isIE7: () => false,
  isFF: () => navigator.userAgent.includes("Firefox"),
  setCookie(name: string, value: string, days?: number | null) {
    document.cookie = `${name}=${encodeURIComponent(value)}${typeof days === "number" ? `; max-age=${days * 86_400}` : ""}`;
  },
  getCookie(name: string) {
    const pair = document.cookie.split("; ").find((each) => each.startsWith(`${name}=`));
    return decodeURIComponent(pair?.slice(name.length + 1) ?? "");
  },
};

const isRT = () => document.documentElement.dir === "rtl";

export const I18n = {
  getLanguage: () => document.documentElement.lang,
  getDir: () => (isRT() ? "rtl" : "ltr"),
  getOrientation: () => (isRT() ? "rt" : "lt"),
  isLT: () => !isRT(),
  isRT,
};

export const Skin = {
  addSkin(id: string, href: string) {
    if (!document.getElementById(id)) {
      document.head.append(Object.assign(document.createElement("link"), { id, href, rel: "stylesheet" }));
    }
  },
};

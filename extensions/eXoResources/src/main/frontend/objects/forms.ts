/** The helpers that GateIn's forms and eXo's content templates call. */

/** An id may be that of the form or of an element around it, and may follow its portlet's after a `#`. */
function getFormElemt(id: string) {
  const element = document.getElementById(id.slice(id.indexOf("#") + 1));
  return element instanceof HTMLFormElement ? element : (element?.querySelector("form") ?? null);
}

function setHiddenValue(id: string, name: string, value: string) {
  const form = getFormElemt(id);
  const field = form?.elements.namedItem(name);
  if (field instanceof HTMLInputElement) {
    field.value = value;
  } else {
    form?.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  }
}

function submitWith(id: string, fields: [name: string, value: string][]) {
  fields.forEach(([name, value]) => setHiddenValue(id, name, value));
  getFormElemt(id)?.submit();
}

export const UIForm = {
  getFormElemt,
  setHiddenValue,
  submitForm: (id: string, action: string) => submitWith(id, [["formOp", action]]),
  submitEvent: (id: string, action: string, query = "") =>
    submitWith(id, [["formOp", action], ...new URLSearchParams(query)]),
};

export const UIPortalControl = {
  /** The sign-in page of GateIn 3.1 has no submit button, so Enter would do nothing. */
  onEnterPress(event: KeyboardEvent) {
    if (event.key === "Enter" && event.target instanceof Element) {
      event.preventDefault();
      event.target.closest("form")?.submit();
    }
  },
};

export const WCMUtils = {
  getHostName: () => location.origin,
  addParamIntoUrl(url: string, name: string, value: string) {
    return `${url}${url.includes("?") ? "&" : "?"}${new URLSearchParams({ [name]: value }).toString()}`;
  },
  encodeHTML: (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`),
};

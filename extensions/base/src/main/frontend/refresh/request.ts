/** Where a request ended, with the page that is there if it is one of the portal's. */
export interface Answer {
  url: string;
  document?: Document;
}

const MAX_REDIRECTS = 5;

/** The header makes the portal name a redirect's target instead of sending it, as fetch cannot follow one elsewhere. */
export async function fetchPage(url: string, form?: BodyInit, redirects = 0): Promise<Answer> {
  const headers = { "Lintel-Refresh": "true" };
  const response = await fetch(url, form ? { method: "POST", body: form, headers } : { headers });
  const location = response.headers.get("Location");
  if (location !== null) {
    const next = new URL(location, response.url);
    const inPortal = next.origin === window.location.origin && next.pathname.startsWith("/portal/");
    return inPortal && redirects < MAX_REDIRECTS ? fetchPage(next.href, undefined, redirects + 1) : { url: next.href };
  }
  if (form && !response.redirected) {
    // The answer to a POST, such as a refusal or a file, has no address of its own.
    return { url: URL.createObjectURL(await withBase(response)) };
  }
  if (!isHtml(response)) {
    await response.body?.cancel();
    return { url: response.url };
  }
  return { url: response.url, document: new DOMParser().parseFromString(await response.text(), "text/html") };
}

function isHtml(response: Response) {
  return response.headers.get("Content-Type")?.startsWith("text/html") ?? false;
}

/** A page shown from a blob needs to be told where its links start. */
async function withBase(response: Response): Promise<Blob> {
  if (!isHtml(response)) {
    return response.blob();
  }
  const html = (await response.text()).replace(/<head>/i, `<head><base href="${window.location.origin}/">`);
  return new Blob([html], { type: "text/html;charset=UTF-8" });
}

import { cacheOf, INDEX, pathOf } from "./kept";

// The bundler's names for what scripts and styles load later.
const CHUNKS = /[\w./-]*[\w-]+-[A-Z0-9]{8}\.(?:js|woff2|png)/g;
const AT_ONCE = 6;

type Found = Map<string, Response>;

async function get(url: string): Promise<Response> {
  const response = await fetch(url, { signal: AbortSignal.timeout(60_000) });
  if (!response.ok) throw new Error(`${response.status} for ${url}`);
  // Read now, so that a signal that drops halfway fails here.
  return new Response(await response.blob(), { headers: response.headers });
}

async function addAsset(url: string, found: Found, asked: Set<string>): Promise<void> {
  if (asked.has(url)) return;
  asked.add(url);
  const response = await get(url);
  found.set(url, response);
  const text = /\.(js|css)$/.test(url) ? await response.clone().text() : "";
  await Promise.all((text.match(CHUNKS) ?? []).map((chunk) => addAsset(new URL(chunk, url).href, found, asked)));
}

// A cover from another host gets an address of ours, since the worker answers only for those. A dead link is left out.
async function addCovers(page: Document, found: Found): Promise<void> {
  const waiting = [...page.querySelectorAll<HTMLImageElement>("img.photo")];
  async function work(): Promise<void> {
    for (let image = waiting.pop(); image; image = waiting.pop()) {
      const source = image.getAttribute("src") ?? "";
      const url = source.startsWith("/") ? source : `${INDEX}/cover/${encodeURIComponent(source)}`;
      const response = await get(source).catch(() => null);
      if (response) found.set(url, response);
      if (response) image.setAttribute("src", url);
      else image.remove();
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}

/** Fetches everything before it stores anything, so a failure leaves an older copy as it was. */
export async function keep(name: string): Promise<void> {
  const found: Found = new Map([[INDEX, await get(INDEX)]]);
  const response = await get(pathOf(name));
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  // Not this tab's viewer, who may have signed in elsewhere since.
  const viewer = page.querySelector<HTMLMetaElement>("meta[name=viewer]")?.content ?? "";
  const { styles, outline } = page.querySelector<HTMLElement>("[data-map]")?.dataset ?? {};
  const linked = [...page.querySelectorAll("script[src], link[rel=stylesheet], link[rel=icon], img:not(.photo)")];
  const urls = [styles, outline, ...linked.map((tag) => tag.getAttribute("src") ?? tag.getAttribute("href"))];

  const asked = new Set<string>();
  await Promise.all(urls.map((url) => url && addAsset(new URL(url, location.href).href, found, asked)));
  await addCovers(page, found);
  found.set(pathOf(name), new Response(`<!doctype html>${page.documentElement.outerHTML}`, response));

  await caches.delete(cacheOf(viewer, name));
  try {
    const cache = await caches.open(cacheOf(viewer, name));
    for (const [url, content] of found) await cache.put(url, content);
  } catch (error) {
    await caches.delete(cacheOf(viewer, name));
    throw error;
  }
  await navigator.serviceWorker.register("/assets/worker.js", { scope: "/" });
  await navigator.serviceWorker.ready;
  navigator.storage.persist?.();
}

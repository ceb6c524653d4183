import { cacheNameOf, INDEX_PATH, keptPathOf, viewerOf } from "./kept";

// The bundler gives such names to the files that scripts and styles load later.
const CHUNK_NAMES = /[\w./-]*[\w-]+-[A-Z0-9]{8}\.(?:js|woff2|png)/g;
const LINKED_ASSETS = "script[src], link[rel=stylesheet], link[rel=icon], img:not(.photo)";
const COVERS_AT_ONCE = 6;
const TIMEOUT_MS = 60_000;

/** Holds each file that has been downloaded, by the address under which it will be kept. */
type Files = Map<string, Response>;

async function download(url: string): Promise<Response> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`${response.status} for ${url}`);

  // The body is read at once, so that a signal that drops halfway fails here.
  const body = await response.blob();
  return new Response(body, { headers: response.headers });
}

function assetUrlsOf(page: Document): string[] {
  const map = page.querySelector<HTMLElement>("[data-map]");
  const paths: (string | null | undefined)[] = [map?.dataset.styles, map?.dataset.outline];
  for (const tag of page.querySelectorAll(LINKED_ASSETS)) {
    paths.push(tag.getAttribute("src") ?? tag.getAttribute("href"));
  }

  const urls: string[] = [];
  for (const path of paths) {
    if (path) urls.push(new URL(path, location.href).href);
  }
  return urls;
}

async function chunkUrlsIn(asset: Response, url: string): Promise<string[]> {
  const canLoadOthers = /\.(js|css)$/.test(url);
  if (!canLoadOthers) return [];

  const text = await asset.clone().text();
  const names = text.match(CHUNK_NAMES) ?? [];
  return names.map((name) => new URL(name, url).href);
}

/** Downloads the page's scripts, styles and pictures, and whatever those load in turn. */
async function addAssets(page: Document, files: Files): Promise<void> {
  const asked = new Set<string>();

  async function addAsset(url: string): Promise<void> {
    if (asked.has(url)) return;
    asked.add(url);

    const asset = await download(url);
    files.set(url, asset);
    const chunkUrls = await chunkUrlsIn(asset, url);
    await Promise.all(chunkUrls.map(addAsset));
  }

  await Promise.all(assetUrlsOf(page).map(addAsset));
}

/** A cover whose link is dead is taken out of the page. */
async function addCover(image: HTMLImageElement, files: Files): Promise<void> {
  const source = image.getAttribute("src") ?? "";
  const cover = await download(source).catch(() => null);
  if (!cover) {
    image.remove();
    return;
  }

  // A cover from another host gets an address of ours, since the worker answers only for those.
  const url = source.startsWith("/") ? source : `${INDEX_PATH}/cover/${encodeURIComponent(source)}`;
  files.set(url, cover);
  image.setAttribute("src", url);
}

async function addCovers(page: Document, files: Files): Promise<void> {
  // All the downloaders take from one iterator, so each cover goes to whichever is free first.
  const waiting = page.querySelectorAll<HTMLImageElement>("img.photo").values();

  async function downloadWaiting(): Promise<void> {
    for (const image of waiting) await addCover(image, files);
  }

  await Promise.all(Array.from({ length: COVERS_AT_ONCE }, downloadWaiting));
}

/** Replaces the cache. If the files do not all fit, it leaves none of them. */
async function store(cacheName: string, files: Files): Promise<void> {
  await caches.delete(cacheName);
  try {
    const cache = await caches.open(cacheName);
    for (const [url, file] of files) await cache.put(url, file);
  } catch (error) {
    await caches.delete(cacheName);
    throw error;
  }
}

async function startWorker(): Promise<void> {
  await navigator.serviceWorker.register("/assets/worker.js", { scope: "/" });
  await navigator.serviceWorker.ready;
}

/** Downloads everything before it stores anything, so a failed download leaves an older copy as it was. */
export async function keep(name: string): Promise<void> {
  const files: Files = new Map();
  files.set(INDEX_PATH, await download(INDEX_PATH));

  const response = await download(keptPathOf(name));
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  await addAssets(page, files);
  await addCovers(page, files);

  // The page is kept as it now stands, with the new addresses of its covers.
  const html = `<!doctype html>${page.documentElement.outerHTML}`;
  files.set(keptPathOf(name), new Response(html, response));

  // The viewer is read from the fetched page, since someone else may have signed in after this tab was opened.
  const viewer = viewerOf(page) ?? "";
  await store(cacheNameOf(viewer, name), files);
  await startWorker();

  // This asks the browser not to clear the caches when space runs low.
  navigator.storage.persist?.();
}

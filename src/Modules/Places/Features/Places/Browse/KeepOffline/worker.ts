// This is the service worker. It stores nothing by itself, and for a page the network always comes first.
import { allKept, htmlOf, INDEX_PATH, type Kept, keptPathOf } from "./kept";

interface FetchEvent {
  request: Request;
  respondWith(answer: Promise<Response>): void;
}

// The project is checked against the types of a window, so the little that a worker needs is declared here.
declare const self: {
  skipWaiting(): void;
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: FetchEvent) => void): void;
};

// On one bar of signal a request hangs, and does not fail.
const PATIENCE_MS = 4_000;
const FIRST_FAULT_STATUS = 500;
const KEPT_FILE_PATHS = /^\/(assets\/|covers\/|photos\/|offline\/cover\/|favicon|map\/outline)/;

function stored(url: string): Promise<Response | undefined> {
  return caches.match(url, { ignoreVary: true });
}

async function holdsPlace(kept: Kept, id: string): Promise<boolean> {
  const html = await htmlOf(kept);
  return html.includes(`id="place-${id}"`);
}

/** Leads from the page of a collection, or of one of its places, to the kept page that stands for it. */
async function redirectToKept(url: URL): Promise<Response | undefined> {
  const [, section, id = ""] = url.pathname.split("/");
  const collection = section === "lists" ? id : url.searchParams.get("collection");

  for (const kept of await allKept()) {
    const keptUrl = new URL(keptPathOf(kept.name), url).href;
    if (kept.name === collection) return Response.redirect(keptUrl);
    if (section !== "places") continue;

    const isThere = await holdsPlace(kept, id);
    if (isThere) return Response.redirect(`${keptUrl}#place-${id}`);
  }
  return undefined;
}

async function keptPageFor(request: Request): Promise<Response | undefined> {
  const page = await stored(request.url);
  return page ?? redirectToKept(new URL(request.url));
}

/** Gives the network's answer, unless that is slow to come and a page is kept. */
function onlineUnlessSlow(request: Request): Promise<Response> {
  const online = fetch(request);

  async function keptAfterWaiting(): Promise<Response> {
    await new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    const kept = await keptPageFor(request);
    return kept ?? online;
  }

  return Promise.race([online, keptAfterWaiting()]);
}

async function openPage(request: Request): Promise<Response> {
  try {
    const response = await onlineUnlessSlow(request);
    if (response.status < FIRST_FAULT_STATUS) return response;

    const kept = await keptPageFor(request);
    return kept ?? response;
  } catch {
    return openPageOffline(request);
  }
}

async function openPageOffline(request: Request): Promise<Response> {
  const kept = await keptPageFor(request);
  if (kept) return kept;

  const index = await stored(INDEX_PATH);
  return index ?? Response.error();
}

// A kept page needs exactly the files that it was kept with. They never change, so the network is asked last.
async function openFile(request: Request): Promise<Response> {
  const file = await stored(request.url);
  return file ?? fetch(request);
}

function onFetch(event: FetchEvent): void {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== "GET" || origin !== location.origin) return;

  if (request.mode === "navigate") event.respondWith(openPage(request));
  else if (KEPT_FILE_PATHS.test(pathname)) event.respondWith(openFile(request));
}

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", () => self.clients.claim());
self.addEventListener("fetch", onFetch);

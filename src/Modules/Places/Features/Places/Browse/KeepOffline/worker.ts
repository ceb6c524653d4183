import { allKept, INDEX, pathOf, textOf } from "./kept";

// The service worker. It stores nothing by itself, and the network always comes first.
declare const self: {
  skipWaiting(): void;
  clients: { claim(): Promise<void> };
  addEventListener(
    type: string,
    listener: (event: { request: Request; respondWith(answer: Promise<Response>): void }) => void,
  ): void;
};

// On one bar of signal a request hangs, and does not fail.
const PATIENCE_MS = 4_000;

function stored(url: string): Promise<Response | undefined> {
  return caches.match(url, { ignoreVary: true });
}

/** The kept page that stands for a list or for one of its places. */
async function standIn(url: URL): Promise<Response | undefined> {
  const [, kind, id = ""] = url.pathname.split("/");
  for (const kept of await allKept()) {
    const path = new URL(pathOf(kept.name), url).href;
    if (kept.name === (kind === "lists" ? id : url.searchParams.get("collection"))) return Response.redirect(path);
    if (kind === "places" && (await textOf(kept)).includes(`id="place-${id}"`)) {
      return Response.redirect(`${path}#place-${id}`);
    }
  }
  return undefined;
}

async function openPage(request: Request): Promise<Response> {
  const kept = async () => (await stored(request.url)) ?? standIn(new URL(request.url));
  const online = fetch(request);
  const slow = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)).then(async () => (await kept()) ?? online);
  slow.catch(() => {});
  try {
    const response = await Promise.race([online, slow]);
    return response.status >= 500 ? ((await kept()) ?? response) : response;
  } catch {
    return (await kept()) ?? (await stored(INDEX)) ?? Response.error();
  }
}

// A kept page that is shown again needs exactly the files that it was kept with, which never change.
async function openFile(request: Request): Promise<Response> {
  return (await stored(request.url)) ?? fetch(request);
}

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", () => self.clients.claim());
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== "GET" || origin !== location.origin) return;
  if (request.mode === "navigate") event.respondWith(openPage(request));
  else if (/^\/(assets\/|covers\/|photos\/|offline\/cover\/|favicon|map\/outline)/.test(pathname)) {
    event.respondWith(openFile(request));
  }
});

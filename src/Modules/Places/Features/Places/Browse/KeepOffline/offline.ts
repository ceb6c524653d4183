import { element, on } from "../../../../../../SharedKernel/Browser/dom";
import { allKept, pathOf, textOf } from "./kept";

// Absent on the page about a fault, which does not know who reads it.
const viewer = document.querySelector<HTMLMetaElement>("meta[name=viewer]")?.content;
const isAble = "caches" in window && "serviceWorker" in navigator;

function showKept(button: HTMLElement): void {
  const link = element("a", "quiet-link", button.dataset.kept ?? "");
  button.nextElementSibling?.replaceChildren(Object.assign(link, { href: pathOf(button.dataset.keep ?? "") }));
}

on("click", "[data-keep]", async (button) => {
  const { keep: name = "", keeping = "", noRoom = "", unable = "" } = button.dataset;
  const status = button.nextElementSibling;
  status?.replaceChildren(isAble ? keeping : unable);
  if (!isAble) return;
  button.toggleAttribute("disabled", true);
  try {
    await (await import("./keep")).keep(name);
    showKept(button);
  } catch {
    status?.replaceChildren(noRoom);
  }
  button.toggleAttribute("disabled", false);
});

async function start(): Promise<void> {
  const list = document.getElementById("kept-lists");
  for (const kept of await allKept()) {
    // However a session ended, the next page clears what its member kept.
    if (viewer !== undefined && kept.viewer && kept.viewer !== viewer) {
      await caches.delete(kept.cache);
      continue;
    }

    const button = document.querySelector<HTMLElement>(`[data-keep="${CSS.escape(kept.name)}"]`);
    if (button) showKept(button);
    if (!list) continue;
    const title = new DOMParser().parseFromString(await textOf(kept), "text/html").querySelector("h1")?.textContent;
    const link = Object.assign(element("a", "quiet-link", title ?? ""), { href: pathOf(kept.name) });
    const remove = element("button", "button", list.dataset.remove ?? "");
    const row = list.appendChild(element("li", "", link, remove));
    remove.onclick = () => caches.delete(kept.cache).then(() => row.remove());
  }
}

// A browser may have the interface and still forbid its use.
if (isAble) start().catch(() => {});

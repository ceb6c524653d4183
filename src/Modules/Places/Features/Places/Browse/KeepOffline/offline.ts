import { element, on } from "../../../../../../SharedKernel/Browser/dom";
import { allKept, htmlOf, type Kept, keptPathOf, viewerOf } from "./kept";

const viewer = viewerOf(document);
const canKeep = "caches" in window && "serviceWorker" in navigator;

function linkToKept(name: string, text: string): HTMLAnchorElement {
  const link = element("a", "quiet-link", text);
  link.href = keptPathOf(name);
  return link;
}

function showStatus(button: HTMLElement, status: string | Node): void {
  button.nextElementSibling?.replaceChildren(status);
}

function showAsKept(button: HTMLElement): void {
  const { keep: name = "", kept = "" } = button.dataset;
  showStatus(button, linkToKept(name, kept));
}

async function keepCollection(button: HTMLElement): Promise<void> {
  const { keep: name = "", keeping = "", noRoom = "", unable = "" } = button.dataset;
  if (!canKeep) {
    showStatus(button, unable);
    return;
  }

  showStatus(button, keeping);
  button.toggleAttribute("disabled", true);
  try {
    const { keep } = await import("./keep");
    await keep(name);
    showAsKept(button);
  } catch {
    showStatus(button, noRoom);
  }
  button.toggleAttribute("disabled", false);
}

async function titleOf(kept: Kept): Promise<string> {
  const html = await htmlOf(kept);
  const page = new DOMParser().parseFromString(html, "text/html");
  return page.querySelector("h1")?.textContent ?? "";
}

async function addRow(list: HTMLElement, kept: Kept): Promise<void> {
  const title = await titleOf(kept);
  const removeButton = element("button", "button", list.dataset.remove ?? "");
  const row = element("li", "", linkToKept(kept.name, title), removeButton);
  removeButton.onclick = async () => {
    await caches.delete(kept.cacheName);
    row.remove();
  };
  list.append(row);
}

function isAnotherMembers(kept: Kept): boolean {
  if (viewer === undefined || !kept.viewer) return false;
  return kept.viewer !== viewer;
}

async function showWhatIsKept(): Promise<void> {
  const list = document.getElementById("kept-lists");
  for (const kept of await allKept()) {
    // However a session ended, the next page clears what its member kept.
    if (isAnotherMembers(kept)) {
      await caches.delete(kept.cacheName);
      continue;
    }

    const button = document.querySelector<HTMLElement>(`[data-keep="${CSS.escape(kept.name)}"]`);
    if (button) showAsKept(button);
    if (list) await addRow(list, kept);
  }
}

on("click", "[data-keep]", keepCollection);

// A browser may have the interface and still forbid its use.
if (canKeep) showWhatIsKept().catch(() => {});

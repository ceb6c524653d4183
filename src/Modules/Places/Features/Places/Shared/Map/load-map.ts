import { loadStyles } from "../../../../../../SharedKernel/Browser/dom";
import { phrase, say } from "../../../../../../SharedKernel/Browser/toast";

// Leaflet is fetched only when a map is about to come into view. On a phone, the map beside the feed never does.
const watcher = new IntersectionObserver(loadMapsInView, { rootMargin: "200px" });

function loadMapsInView(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    if (!isIntersecting || !(target instanceof HTMLElement)) continue;

    watcher.unobserve(target);
    loadMap(target);
  }
}

async function loadMap(frame: HTMLElement): Promise<void> {
  try {
    const [script] = await Promise.all([import("./map"), loadStyles(frame.dataset.styles ?? "")]);
    script.showMap(frame);
  } catch (error) {
    say(phrase("offline"));
    throw error;
  }
}

function watchNewMaps(): void {
  for (const frame of document.querySelectorAll("[data-map]:not([data-watched])")) {
    frame.toggleAttribute("data-watched");
    watcher.observe(frame);
  }
}

watchNewMaps();

// A refused form comes back with a new map.
document.addEventListener("htmx:afterSettle", watchNewMaps);

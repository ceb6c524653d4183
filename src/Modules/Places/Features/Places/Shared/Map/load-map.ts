import { loadStyles } from "../../../../../../SharedKernel/Browser/dom";
import { phrase, say } from "../../../../../../SharedKernel/Browser/toast";

async function start(frame: HTMLElement): Promise<void> {
  try {
    const [{ showMap }] = await Promise.all([import("./map"), loadStyles(frame.dataset.styles ?? "")]);
    showMap(frame);
  } catch (error) {
    say(phrase("offline"));
    throw error;
  }
}

// Leaflet is fetched only when a map comes into view, which beside a phone's feed is never.
const watcher = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting || !(target instanceof HTMLElement)) continue;
      watcher.unobserve(target);
      start(target);
    }
  },
  { rootMargin: "200px" },
);

function watch(): void {
  for (const frame of document.querySelectorAll("[data-map]:not([data-watched])")) {
    frame.toggleAttribute("data-watched");
    watcher.observe(frame);
  }
}

watch();
// A refused form comes back with a new map.
document.addEventListener("htmx:afterSettle", watch);

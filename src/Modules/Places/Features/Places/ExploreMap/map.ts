import L from "leaflet";
import { addButtons } from "./buttons";
import { addContextMenu } from "./context-menu";
import { parseBounds, parsePosition } from "./geometry";
import { addGround } from "./ground";
import { pinIcon } from "./markers";
import { followResults } from "./results";

const PLACE_ZOOM = 13;
const PLACE_ZOOM_ON_OUTLINE = 8;

export function showMap(frame: HTMLElement): void {
  const place = parsePosition(frame.dataset.placePosition);
  const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  frame.replaceChildren();
  frame.setAttribute("role", "application");
  frame.setAttribute("aria-label", frame.dataset.name ?? "");

  const map = L.map(frame, {
    zoomControl: false,
    zoomSnap: 0.25,
    minZoom: 1,
    maxZoom: 19,
    maxBounds: parseBounds(undefined),
    tapHold: true,
    zoomAnimation: !isCalm,
    fadeAnimation: !isCalm,
    // A small map in a long page must not catch the scrolling.
    scrollWheelZoom: !place,
    dragging: !(place && L.Browser.mobile),
  });
  if (place) map.setView(place, PLACE_ZOOM);
  else map.fitBounds(parseBounds(frame.dataset.region));
  new ResizeObserver(() => map.invalidateSize()).observe(frame);

  addGround(map, () => place && map.setZoom(PLACE_ZOOM_ON_OUTLINE, { animate: false }));
  addButtons(map);
  addContextMenu(map);
  if (place) {
    L.marker(place, { icon: pinIcon(frame.dataset.placeCategory ?? ""), interactive: false, keyboard: false }).addTo(
      map,
    );
  } else {
    followResults(map);
  }
}

import L from "leaflet";
import { addButtons } from "./buttons";
import { addContextMenu } from "./context-menu";
import { parseBounds, toBounds, WORLD } from "./geometry";
import { showGiven } from "./given";
import { addGround } from "./ground";
import { addPin } from "./pin";
import { showPlace } from "./place";
import { followResults } from "./results";

/** A map shows the place form's pin, one place, markers that the page holds, or the results of the page's filters. */
type Purpose = "editor" | "place" | "given" | "results";

const POINT_ZOOM = 14;

// The outline has so little detail that a closer view of it would be blank.
const POINT_ZOOM_WITHOUT_TILES = 8;
const CLOSEST_SHAPE_ZOOM = 17;

function purposeOf(frame: HTMLElement): Purpose {
  if (frame.dataset.pin) return "editor";
  if (frame.dataset.placePosition) return "place";
  if (frame.dataset.markers) return "given";
  return "results";
}

function optionsFor(frame: HTMLElement, purpose: Purpose): L.MapOptions {
  const isEditor = purpose === "editor";
  const isOnePlace = purpose === "place";
  const isAnimated = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  return {
    zoomControl: false,
    zoomSnap: 0.25,
    minZoom: 1,
    maxZoom: 19,
    maxBounds: toBounds(WORLD),
    tapHold: !isEditor,
    zoomAnimation: isAnimated,
    fadeAnimation: isAnimated,
    // A small map in a long page must not catch the scrolling.
    scrollWheelZoom: !isOnePlace && !isEditor,
    dragging: !(isOnePlace && L.Browser.mobile),
    doubleClickZoom: !isEditor && !frame.dataset.draws,
  };
}

function createMap(frame: HTMLElement, purpose: Purpose): L.Map {
  frame.replaceChildren();
  frame.setAttribute("role", "application");
  frame.setAttribute("aria-label", frame.dataset.name ?? "");

  const map = L.map(frame, optionsFor(frame, purpose));
  map.fitBounds(parseBounds(frame.dataset.region));

  const resizing = new ResizeObserver(() => {
    if (frame.isConnected) map.invalidateSize();
  });
  resizing.observe(frame);
  return map;
}

/** Shows what the page itself holds, and gives its bounds. */
function showContent(map: L.Map, purpose: Purpose): L.LatLngBounds | null {
  if (purpose === "place") return showPlace(map);
  if (purpose === "given") return showGiven(map);
  return null;
}

function fitContent(map: L.Map, content: L.LatLngBounds | null, pointZoom: number): void {
  if (!content) return;

  const isPoint = content.getSouthWest().equals(content.getNorthEast());
  const maxZoom = isPoint ? pointZoom : CLOSEST_SHAPE_ZOOM;
  map.fitBounds(content, { padding: [36, 36], maxZoom, animate: false });
}

export function showMap(frame: HTMLElement): void {
  const purpose = purposeOf(frame);
  const map = createMap(frame, purpose);
  const content = showContent(map, purpose);

  // The view starts as close as the tiles allow, and steps back if they turn out to be missing.
  let pointZoom = POINT_ZOOM;
  fitContent(map, content, pointZoom);
  addGround(map, () => {
    pointZoom = POINT_ZOOM_WITHOUT_TILES;
    fitContent(map, content, pointZoom);
  });
  addButtons(map);

  if (purpose === "editor") addPin(map, () => pointZoom);
  else addContextMenu(map);

  if (purpose === "results") followResults(map);
}

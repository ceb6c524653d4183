import L from "leaflet";
import { addButtons } from "./buttons";
import { addContextMenu } from "./context-menu";
import { parseBounds } from "./geometry";
import { showGiven } from "./given";
import { addGround } from "./ground";
import { addPin } from "./pin";
import { showPlace } from "./place";
import { followResults } from "./results";

const CLOSE_ZOOM = 14;
// Any closer, and the outline alone shows nothing.
const CLOSE_ZOOM_ON_OUTLINE = 8;

export function showMap(frame: HTMLElement): void {
  const isOnePlace = !!frame.dataset.placePosition;
  const isGiven = !!frame.dataset.markers;
  const isEditor = !!frame.dataset.pin;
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
    tapHold: !isEditor,
    zoomAnimation: !isCalm,
    fadeAnimation: !isCalm,
    // A small map in a long page must not catch the scrolling.
    scrollWheelZoom: !isOnePlace && !isEditor,
    dragging: !(isOnePlace && L.Browser.mobile),
    doubleClickZoom: !isEditor && !frame.dataset.draws,
  });
  map.fitBounds(parseBounds(frame.dataset.region));
  new ResizeObserver(() => frame.isConnected && map.invalidateSize()).observe(frame);

  let closeZoom = CLOSE_ZOOM;
  const place = isOnePlace ? showPlace(map) : isGiven ? showGiven(map) : null;
  const fitPlace = () => {
    const isPoint = place?.getSouthWest().equals(place.getNorthEast());
    if (place) map.fitBounds(place, { padding: [36, 36], maxZoom: isPoint ? closeZoom : 17, animate: false });
  };
  fitPlace();
  addGround(map, () => {
    closeZoom = CLOSE_ZOOM_ON_OUTLINE;
    fitPlace();
  });
  addButtons(map);

  if (isEditor) addPin(map, () => closeZoom);
  else addContextMenu(map);
  if (!isEditor && !isOnePlace && !isGiven) followResults(map);
}

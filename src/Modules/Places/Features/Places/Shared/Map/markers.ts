import L from "leaflet";
import { element, icon } from "../../../../../../SharedKernel/Browser/dom";
import type { Box } from "./geometry";

/** One place, or a cluster, as the API gives it. */
export interface MarkerData {
  latitude: number;
  longitude: number;
  count: number;
  bounds: Box;
  place: { id: number; title: string; category: string; kind: string | null } | null;
}

const UNDER_OTHER_MARKERS = -1000;

// This writes 12,345 as "12K".
const compactNumber = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 2 });

export function pinIcon(category: string, className = "", kind: string | null = null): L.DivIcon {
  const pin = element("span", `pin ${className}`, icon("category"));
  pin.dataset.category = category;
  if (kind) pin.dataset.kind = kind;
  return L.divIcon({ className: "marker", html: pin, iconSize: [32, 32] });
}

// A cluster grows with the digits that it must hold.
function clusterPixels(count: number): number {
  if (count < 10) return 32;
  if (count < 100) return 38;
  return 42;
}

function clusterIcon(count: number): L.DivIcon {
  const text = count < 1000 ? `${count}` : compactNumber.format(count);
  const size = clusterPixels(count);
  return L.divIcon({ className: "marker", html: element("span", "cluster", text), iconSize: [size, size] });
}

/** Adds a dot that only marks a position, and cannot be clicked. */
export function addDot(map: L.Map, at: L.LatLng, className: string, label: string): L.Marker {
  const dot = L.marker(at, {
    icon: L.divIcon({ className, iconSize: [18, 18] }),
    interactive: false,
    keyboard: false,
    zIndexOffset: UNDER_OTHER_MARKERS,
  }).addTo(map);

  const image = dot.getElement();
  if (image) {
    image.role = "img";
    image.ariaLabel = label;
  }
  return dot;
}

/** Leaflet hands the map each event that a marker does not listen to, so this listens and does nothing. */
export function keepFromMap(marker: L.Marker, eventTypes: string): void {
  marker.on(eventTypes, () => {});
}

/** Adds a marker that works as a button: by click, tap, Enter or Space. */
export function addMarker(map: L.Map, data: MarkerData, activate: (button: HTMLElement) => void): L.Marker {
  const { place, count } = data;
  const marker = L.marker([data.latitude, data.longitude], {
    icon: place ? pinIcon(place.category, "", place.kind) : clusterIcon(count),
    riseOnHover: true,
  }).addTo(map);

  if (place && matchMedia("(hover: hover)").matches) {
    marker.bindTooltip(element("span", "", place.title), { direction: "top", offset: [0, -18], opacity: 1 });
  }

  const button = marker.getElement() as HTMLElement;
  button.ariaLabel = place?.title ?? `${map.getContainer().dataset.cluster} ${count}`;

  keepFromMap(marker, "dblclick contextmenu");
  marker.on("click", () => activate(button));
  marker.on("keydown", ({ originalEvent }) => {
    if (originalEvent.key !== "Enter" && originalEvent.key !== " ") return;

    L.DomEvent.stop(originalEvent);
    activate(button);
  });
  return marker;
}

import L from "leaflet";
import { element, icon } from "../../../../../../SharedKernel/Browser/dom";
import type { Box } from "./geometry";

/** One place, or a cluster, as the API gives it. */
export interface MarkerData {
  latitude: number;
  longitude: number;
  count: number;
  bounds: Box;
  place: { id: number; title: string; category: string } | null;
}

const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 2 });

export function pinIcon(category: string, mark = ""): L.DivIcon {
  const pin = element("span", `pin ${mark}`, icon("category"));
  pin.dataset.category = category;
  return L.divIcon({ className: "marker", html: pin, iconSize: [32, 32] });
}

function clusterIcon(count: number): L.DivIcon {
  const size = count < 10 ? 32 : count < 100 ? 38 : 42;
  const html = element("span", "cluster", count < 1000 ? `${count}` : compact.format(count));
  return L.divIcon({ className: "marker", html, iconSize: [size, size] });
}

/** A dot that only marks a position. */
export function spot(map: L.Map, at: L.LatLng, className: string, label: string): L.Marker {
  const options = { icon: L.divIcon({ className, iconSize: [18, 18] }), interactive: false, keyboard: false };
  const marker = L.marker(at, { ...options, zIndexOffset: -1000 }).addTo(map);
  Object.assign(marker.getElement() ?? {}, { role: "img", ariaLabel: label });
  return marker;
}

/** Works as a button: by click, tap, Enter or Space. */
export function addMarker(map: L.Map, data: MarkerData, activate: (button: HTMLElement) => void): L.Marker {
  const { place, count } = data;
  const marker = L.marker([data.latitude, data.longitude], {
    icon: place ? pinIcon(place.category) : clusterIcon(count),
    riseOnHover: true,
  }).addTo(map);
  if (place && matchMedia("(hover: hover)").matches) {
    marker.bindTooltip(element("span", "", place.title), { direction: "top", offset: [0, -18], opacity: 1 });
  }

  const button = marker.getElement() as HTMLElement;
  button.ariaLabel = place?.title ?? `${map.getContainer().dataset.cluster} ${count}`;
  // What a marker does not listen to, Leaflet hands to the map.
  return marker
    .on("dblclick contextmenu", () => {})
    .on("click", () => activate(button))
    .on("keydown", ({ originalEvent }) => {
      if (originalEvent.key !== "Enter" && originalEvent.key !== " ") return;
      L.DomEvent.stop(originalEvent);
      activate(button);
    });
}

import L from "leaflet";
import { addMarker, type MarkerData } from "./markers";

/** Shows the markers and the line that the page itself holds. Gives what must be in view. */
export function showGiven(map: L.Map): L.LatLngBounds | null {
  const { markers = "[]", line } = map.getContainer().dataset;
  const shown = L.featureGroup();
  for (const { marker, link } of JSON.parse(markers) as { marker: MarkerData; link: string }[]) {
    shown.addLayer(addMarker(map, marker, () => location.assign(link)));
  }
  if (line) L.geoJSON(JSON.parse(line), { style: { className: "shape" }, interactive: false }).addTo(shown);
  return shown.getLayers().length > 0 ? shown.addTo(map).getBounds() : null;
}

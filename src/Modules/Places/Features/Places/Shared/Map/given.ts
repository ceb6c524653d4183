import L from "leaflet";
import { addDrawing } from "./drawing";
import { addMarker, type MarkerData } from "./markers";

/** Shows the markers and the line that the page itself holds. Gives what must be in view. */
export function showGiven(map: L.Map): L.LatLngBounds | null {
  const { markers = "[]", line, draws } = map.getContainer().dataset;
  const shown = L.featureGroup();
  for (const { marker, link } of JSON.parse(markers) as { marker: MarkerData; link: string }[]) {
    shown.addLayer(addMarker(map, marker, () => location.assign(link)));
  }
  if (line) {
    const way = L.geoJSON(JSON.parse(line), { style: { className: "shape" }, interactive: false }).addTo(shown);
    document.querySelector("#shape")?.addEventListener("drawn", () => way.remove());
  }
  if (draws) addDrawing(map);
  return shown.getLayers().length > 0 ? shown.addTo(map).getBounds() : null;
}

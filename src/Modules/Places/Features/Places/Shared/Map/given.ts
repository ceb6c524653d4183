import L from "leaflet";
import { Drawing } from "./drawing";
import { addMarker, type MarkerData } from "./markers";

interface GivenMarker {
  marker: MarkerData;
  link: string;
}

function addWay(geoJson: string, shown: L.FeatureGroup): void {
  const way = L.geoJSON(JSON.parse(geoJson), { style: { className: "shape" }, interactive: false });
  way.addTo(shown);

  // A way that the visitor draws takes the place of this one.
  document.querySelector("#shape")?.addEventListener("drawn", () => way.remove());
}

/** Shows the markers and the way that the page itself holds. Gives what must be in view, if there is anything. */
export function showGiven(map: L.Map): L.LatLngBounds | null {
  const { markers = "[]", line, draws } = map.getContainer().dataset;
  const shown = L.featureGroup();

  const givenMarkers: GivenMarker[] = JSON.parse(markers);
  for (const { marker, link } of givenMarkers) {
    const followLink = () => location.assign(link);
    shown.addLayer(addMarker(map, marker, followLink));
  }
  if (line) addWay(line, shown);
  if (draws) new Drawing(map).start();

  if (shown.getLayers().length === 0) return null;
  return shown.addTo(map).getBounds();
}

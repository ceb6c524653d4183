import L from "leaflet";
import { parsePosition } from "./geometry";
import { pinIcon } from "./markers";

/** Shows one place with its trail or area, beside a paler former version if there is one. Gives what must be in view. */
export function showPlace(map: L.Map): L.LatLngBounds {
  const { placePosition, placeShape, placeCategory = "", formerPosition, formerShape } = map.getContainer().dataset;
  const shown = L.featureGroup();
  const { circle: centre, circleKm } = map.getContainer().dataset;
  const circle = parsePosition(centre);
  if (circle)
    L.circle(circle, { radius: Number(circleKm) * 1000, className: "shape", interactive: false }).addTo(shown);
  const versions = [
    { at: parsePosition(formerPosition), shape: formerShape, mark: "is-former" },
    { at: parsePosition(placePosition), shape: placeShape, mark: "" },
  ];
  for (const { at, shape, mark } of versions) {
    const style = { className: `shape ${mark}`, interactive: false };
    const pointToLayer = (_: unknown, point: L.LatLng) => L.circleMarker(point, { ...style, radius: 5 });
    if (shape) L.geoJSON(JSON.parse(shape), { style, pointToLayer, interactive: false }).addTo(shown);
    if (at && !circle?.equals(at))
      L.marker(at, { icon: pinIcon(placeCategory, mark), interactive: false, keyboard: false }).addTo(shown);
  }
  return shown.addTo(map).getBounds();
}

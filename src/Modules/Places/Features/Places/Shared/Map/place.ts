import L from "leaflet";
import { parsePosition } from "./geometry";
import { pinIcon } from "./markers";

const METRES_PER_KM = 1000;

function circleLayer(centre: L.LatLng, radiusKm: number): L.Layer {
  return L.circle(centre, { radius: radiusKm * METRES_PER_KM, className: "shape", interactive: false });
}

function shapeLayer(geoJson: string, className: string): L.Layer {
  const style = { className: `shape ${className}`, interactive: false };
  const pointToLayer = (_feature: unknown, point: L.LatLng) => L.circleMarker(point, { ...style, radius: 5 });
  return L.geoJSON(JSON.parse(geoJson), { style, pointToLayer, interactive: false });
}

function pinLayer(at: L.LatLng, category: string, className: string): L.Layer {
  return L.marker(at, { icon: pinIcon(category, className), interactive: false, keyboard: false });
}

/** Shows a place with its trail or area, over a paler former version if there is one. Gives what must be in view. */
export function showPlace(map: L.Map): L.LatLngBounds {
  const data = map.getContainer().dataset;
  const shown = L.featureGroup();

  const circleCentre = parsePosition(data.circle);
  if (circleCentre) circleLayer(circleCentre, Number(data.circleKm)).addTo(shown);

  const versions = [
    { at: parsePosition(data.formerPosition), shape: data.formerShape, className: "is-former" },
    { at: parsePosition(data.placePosition), shape: data.placeShape, className: "" },
  ];
  for (const { at, shape, className } of versions) {
    if (shape) shapeLayer(shape, className).addTo(shown);

    // A pin in the centre of a fragile place's circle would pass for the true point.
    if (at && !circleCentre?.equals(at)) pinLayer(at, data.placeCategory ?? "", className).addTo(shown);
  }

  return shown.addTo(map).getBounds();
}

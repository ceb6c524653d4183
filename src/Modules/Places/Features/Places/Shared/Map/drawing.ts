import type { LineString, Polygon } from "geojson";
import L from "leaflet";

type Kind = (LineString | Polygon)["type"];

// More points than this came from a file, and are not for dragging one by one.
const MOST_HANDLES = 200;

function read(text: string): { kind: Kind; points: L.LatLng[] } | null {
  try {
    const shape: LineString | Polygon = JSON.parse(text);
    if (shape.type !== "Polygon" && shape.type !== "LineString") return null;
    const positions = shape.type === "Polygon" ? shape.coordinates[0]?.slice(0, -1) : shape.coordinates;
    return {
      kind: shape.type,
      points: L.GeoJSON.coordsToLatLngs(positions ?? []).map((at: L.LatLng) => L.latLng(at.lat, at.lng)),
    };
  } catch {
    // Half-typed text. The server says what is wrong with it.
    return null;
  }
}

/** Draws a trail or an area by taps, into the form's GeoJSON field. The function it gives tells whether taps are for drawing. */
export function addDrawing(map: L.Map): () => boolean {
  const field = document.querySelector<HTMLTextAreaElement>("#shape");
  const buttons = [...document.querySelectorAll<HTMLElement>("[data-draw]")];
  const handles = L.layerGroup().addTo(map);
  let line: L.Polyline | L.Polygon | undefined;
  let { kind, points } = read(field?.value ?? "") ?? { kind: "LineString" as Kind, points: [] };
  const isDrawing = () => buttons.some((button) => button.ariaPressed === "true");

  function show(): void {
    line?.remove();
    const options = { className: "shape", interactive: false };
    line = (kind === "Polygon" ? L.polygon(points, options) : L.polyline(points, options)).addTo(map);
    handles.clearLayers();
    for (const [index, point] of (isDrawing() && points.length <= MOST_HANDLES ? points : []).entries()) {
      const handle = L.marker(point, {
        icon: L.divIcon({ className: "handle", iconSize: [20, 20] }),
        draggable: true,
        keyboard: false,
      });
      handle.on("drag", () => line?.setLatLngs(Object.assign(points, { [index]: handle.getLatLng() })));
      handle.on("dragend", store).addTo(handles);
    }
  }

  function store(): void {
    show();
    const isWhole = points.length >= (kind === "Polygon" ? 3 : 2);
    if (field) field.value = isWhole ? JSON.stringify(line?.toGeoJSON(6).geometry) : "";
    field?.dispatchEvent(new Event("drawn"));
  }

  for (const button of buttons) {
    button.onclick = () => {
      const turnsOn = button.ariaPressed !== "true";
      for (const other of buttons) other.ariaPressed = `${turnsOn && other === button}`;
      map.getContainer().classList.toggle("is-drawing", turnsOn);
      if (turnsOn) map.getContainer().scrollIntoView({ block: "nearest" });
      const isAnotherKind = kind !== button.dataset.draw;
      kind = button.dataset.draw as Kind;
      (isAnotherKind ? store : show)();
    };
  }
  for (const button of document.querySelectorAll<HTMLElement>("[data-erase]")) {
    button.onclick = () => {
      points = button.dataset.erase === "last" ? points.slice(0, -1) : [];
      store();
    };
  }
  // A closed panel must not keep the taps.
  field
    ?.closest("details")
    ?.addEventListener("toggle", () => buttons.find((button) => button.ariaPressed === "true")?.click());
  field?.addEventListener("input", () => {
    ({ kind, points } = read(field.value) ?? { kind, points: [] });
    show();
  });
  map.on("click", ({ latlng }) => {
    if (!isDrawing()) return;
    points.push(latlng);
    store();
  });

  show();
  return isDrawing;
}

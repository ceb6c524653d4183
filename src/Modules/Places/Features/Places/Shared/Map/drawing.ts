import type { LineString, Polygon } from "geojson";
import L from "leaflet";

type Kind = (LineString | Polygon)["type"];

interface Shape {
  kind: Kind;
  points: L.LatLng[];
}

// A shape with more points came from a file, and no one would drag them one by one.
const MOST_HANDLES = 200;
const FEWEST_POINTS: Record<Kind, number> = { LineString: 2, Polygon: 3 };
const STORED_DECIMALS = 6;

function parseShape(text: string): Shape | null {
  try {
    const shape: LineString | Polygon = JSON.parse(text);
    if (shape.type !== "Polygon" && shape.type !== "LineString") return null;

    // The last position of a ring only repeats its first.
    const positions = shape.type === "Polygon" ? shape.coordinates[0]?.slice(0, -1) : shape.coordinates;
    const points: L.LatLng[] = L.GeoJSON.coordsToLatLngs(positions ?? []);
    const withoutHeights = points.map((point) => L.latLng(point.lat, point.lng));
    return { kind: shape.type, points: withoutHeights };
  } catch {
    // The text may be half typed. The server will say what is wrong with it.
    return null;
  }
}

/** Draws a trail or an area by taps on the map, into the form's GeoJSON field. */
export class Drawing {
  private readonly field = document.querySelector<HTMLTextAreaElement>("#shape");
  private readonly drawButtons = [...document.querySelectorAll<HTMLElement>("[data-draw]")];
  private readonly handles = L.layerGroup();
  private shape: Shape = { kind: "LineString", points: [] };
  private line: L.Polyline | L.Polygon | undefined;

  constructor(private readonly map: L.Map) {}

  /** While it is on, a tap on the map adds a point. */
  get isOn(): boolean {
    return this.pressedButton() !== undefined;
  }

  start(): void {
    this.handles.addTo(this.map);
    this.map.on("click", ({ latlng }) => this.addPoint(latlng));
    for (const button of this.drawButtons) button.onclick = () => this.toggle(button);
    for (const button of document.querySelectorAll<HTMLElement>("[data-erase]")) {
      button.onclick = () => this.erase(button);
    }

    // Closing the panel turns drawing off, or it would go on taking the taps.
    this.field?.closest("details")?.addEventListener("toggle", () => this.pressedButton()?.click());
    this.field?.addEventListener("input", () => this.readField());
    this.readField();
  }

  private pressedButton(): HTMLElement | undefined {
    return this.drawButtons.find((button) => button.ariaPressed === "true");
  }

  private toggle(button: HTMLElement): void {
    const turnsOn = button.ariaPressed !== "true";
    for (const other of this.drawButtons) other.ariaPressed = "false";
    button.ariaPressed = `${turnsOn}`;

    const frame = this.map.getContainer();
    frame.classList.toggle("is-drawing", turnsOn);
    if (turnsOn) frame.scrollIntoView({ block: "nearest" });

    const kind = button.dataset.draw as Kind;
    if (kind === this.shape.kind) {
      this.show();
      return;
    }

    this.shape.kind = kind;
    this.writeField();
  }

  private addPoint(point: L.LatLng): void {
    if (!this.isOn) return;

    this.shape.points.push(point);
    this.writeField();
  }

  private erase(button: HTMLElement): void {
    const onlyLast = button.dataset.erase === "last";
    this.shape.points = onlyLast ? this.shape.points.slice(0, -1) : [];
    this.writeField();
  }

  private readField(): void {
    this.shape = parseShape(this.field?.value ?? "") ?? { kind: this.shape.kind, points: [] };
    this.show();
  }

  private writeField(): void {
    this.show();
    if (!this.field) return;

    const isComplete = this.shape.points.length >= FEWEST_POINTS[this.shape.kind];
    this.field.value = isComplete ? JSON.stringify(this.line?.toGeoJSON(STORED_DECIMALS).geometry) : "";

    // A page that came with a way listens for this, and takes that way off the map.
    this.field.dispatchEvent(new Event("drawn"));

    // A drawn way takes the place of one between two towns.
    for (const end of document.querySelectorAll<HTMLInputElement>("#from, #to")) end.value = "";
  }

  private show(): void {
    const { kind, points } = this.shape;
    const options = { className: "shape", interactive: false };
    this.line?.remove();
    const line = kind === "Polygon" ? L.polygon(points, options) : L.polyline(points, options);
    this.line = line.addTo(this.map);

    this.handles.clearLayers();
    if (!this.isOn || points.length > MOST_HANDLES) return;
    for (const [index, point] of points.entries()) this.addHandle(index, point);
  }

  private addHandle(index: number, point: L.LatLng): void {
    const icon = L.divIcon({ className: "handle", iconSize: [20, 20] });
    const handle = L.marker(point, { icon, draggable: true, keyboard: false });
    handle.on("drag", () => {
      this.shape.points[index] = handle.getLatLng();
      this.line?.setLatLngs(this.shape.points);
    });
    handle.on("dragend", () => this.writeField());
    handle.addTo(this.handles);
  }
}

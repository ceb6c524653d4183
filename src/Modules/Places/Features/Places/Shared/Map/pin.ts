import L from "leaflet";
import { element, icon } from "../../../../../../SharedKernel/Browser/dom";
import { say } from "../../../../../../SharedKernel/Browser/toast";
import { askPosition } from "../position";
import { addDrawing } from "./drawing";

const GRID_DEGREES = 0.001;
const TYPING_PAUSE_MS = 300;
const STEP_PIXELS = 4;
const DIRECTIONS: Record<string, L.PointTuple> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Joins the pin to the form's position field, each following the other. */
export function addPin(map: L.Map, closeZoom: () => number): void {
  const field = document.querySelector<HTMLInputElement>("#location");
  if (field) new Pin(map, field, closeZoom).start();
}

class Pin {
  private readonly marker: L.Marker;
  private readonly status = document.getElementById("location-status");
  private readonly snap = document.querySelector<HTMLInputElement>("#pin-snap");
  private lastInside: { at: L.LatLng; text: string } | null = null;
  private request = new AbortController();
  private timer = 0;

  constructor(
    private readonly map: L.Map,
    private readonly field: HTMLInputElement,
    private readonly closeZoom: () => number,
  ) {
    const html = element("span", "", icon("map-pin"));
    // Without autoPan, the map stays still under the pin.
    this.marker = L.marker(map.getCenter(), {
      icon: L.divIcon({ className: "draggable-pin", html, iconSize: [44, 52], iconAnchor: [22, 52] }),
      draggable: true,
      autoPanOnFocus: false,
      zIndexOffset: 1000,
    });
  }

  start(): void {
    const isDrawing = addDrawing(this.map);
    this.map.on("click", ({ latlng }) => isDrawing() || this.put(latlng));
    this.marker
      .on("add", () => this.marker.getElement()?.setAttribute("aria-label", this.map.getContainer().dataset.pin ?? ""))
      .on("click", () => {})
      .on("dragstart", () => this.cancelCheck())
      .on("drag", () => this.write(this.marker.getLatLng()))
      .on("dragend", () => this.put(this.marker.getLatLng()))
      .on("keydown", ({ originalEvent }) => this.nudge(originalEvent));

    this.field.addEventListener("input", () => this.checkSoon(false, TYPING_PAUSE_MS));
    this.snap?.addEventListener("change", () => this.map.hasLayer(this.marker) && this.put(this.marker.getLatLng()));
    document
      .getElementById("pin-locate")
      ?.addEventListener("click", ({ currentTarget }) => this.locate(currentTarget as HTMLElement));
    this.checkSoon(false, 0);
  }

  private async locate(button: HTMLElement): Promise<void> {
    button.ariaBusy = "true";
    const position = await askPosition();
    button.ariaBusy = null;
    if (!position) return say(this.map.getContainer().dataset.noPosition ?? "");
    this.write(L.latLng(position.latitude, position.longitude));
    this.checkSoon(false, 0);
  }

  private nudge(event: KeyboardEvent): void {
    const [x, y] = DIRECTIONS[event.key] ?? [0, 0];
    if (!x && !y) return;
    L.DomEvent.stop(event);
    const [at, steps] = [this.marker.getLatLng(), event.shiftKey ? 10 : 1];
    const moved = this.map.unproject(this.map.project(at).add([x * STEP_PIXELS * steps, y * STEP_PIXELS * steps]));
    // On a grid, a step is at least one cell, or it would snap back.
    const least = this.snap?.checked ? GRID_DEGREES : 0;
    const [north, east] = [
      Math.max(Math.abs(moved.lat - at.lat), least),
      Math.max(Math.abs(moved.lng - at.lng), least),
    ];
    this.put(L.latLng(at.lat - y * north, at.lng + x * east), TYPING_PAUSE_MS);
    this.map.panInside(this.marker.getLatLng(), { padding: [30, 60] });
  }

  private put(at: L.LatLng, pause = 0): void {
    this.marker.setLatLng(this.write(at)).addTo(this.map);
    this.checkSoon(true, pause);
  }

  /** Gives the position as the field now has it. */
  private write({ lat, lng }: L.LatLng): L.LatLng {
    const round = (degrees: number) =>
      (this.snap?.checked ? Math.round(degrees / GRID_DEGREES) * GRID_DEGREES : degrees).toFixed(5);
    this.field.value = `${round(lat)}, ${round(lng)}`;
    return L.latLng(+round(lat), +round(lng));
  }

  private cancelCheck(): void {
    clearTimeout(this.timer);
    this.request.abort();
    this.request = new AbortController();
  }

  private checkSoon(isFromPin: boolean, pause: number): void {
    this.cancelCheck();
    this.timer = setTimeout(() => this.check(isFromPin, this.request.signal), pause);
  }

  // The server knows every form of coordinates, and the border. Offline, the form's own check comes later.
  private async check(isFromPin: boolean, signal: AbortSignal): Promise<void> {
    const text = this.field.value;
    if (!text.trim()) return this.tell("");
    const answer: { latitude?: number; longitude?: number; errors?: { text?: string[] } } | null = await fetch(
      `/api/v1/locations/check?${new URLSearchParams({ text })}`,
      { signal },
    )
      .then((response) => response.json())
      .catch(() => null);
    if (!answer || signal.aborted) return;

    this.tell(answer.errors?.text?.[0] ?? "");
    if (answer.latitude !== undefined && answer.longitude !== undefined)
      this.settle(L.latLng(answer.latitude, answer.longitude), isFromPin);
    else if (isFromPin && answer.errors?.text) this.goBack();
  }

  private settle(at: L.LatLng, isFromPin: boolean): void {
    this.lastInside = { at, text: this.field.value };
    if (!isFromPin) {
      this.marker.setLatLng(at).addTo(this.map);
      this.map.setView(at, Math.max(this.map.getZoom(), this.closeZoom()), { animate: false });
    }
    this.field.dispatchEvent(new Event("placed"));
  }

  private goBack(): void {
    this.field.value = this.lastInside?.text ?? "";
    if (this.lastInside) this.marker.setLatLng(this.lastInside.at);
    else this.marker.remove();
  }

  private tell(problem: string): void {
    // A refused form may be showing the same words already.
    const shown = document.querySelector("#location-about .field-error");
    if (shown?.textContent === problem) return;
    if (this.field.value) shown?.remove();
    if (this.status) this.status.textContent = problem;
  }
}

import L from "leaflet";
import { element, icon } from "../../../../../../SharedKernel/Browser/dom";
import { locateVisitor } from "./buttons";
import { Drawing } from "./drawing";
import { POSITION_DECIMALS } from "./geometry";
import { keepFromMap } from "./markers";

/** The server's answer about a position: where it is, or what is wrong with it. */
interface LocationCheck {
  latitude?: number;
  longitude?: number;
  /** The text named a settlement, and this is only its middle. */
  name?: string;
  errors?: { text?: string[] };
}

/** Says whether the visitor moved the pin or typed in the field, so that the other one can follow. */
type Changed = "pin" | "field";

const GRID_DEGREES = 0.001;
const TYPING_PAUSE_MS = 300;
const STEP_PIXELS = 4;
const STEP_PIXELS_WITH_SHIFT = 40;
const OVER_OTHER_MARKERS = 1000;

// These are directions on the screen, where y grows downwards.
const DIRECTIONS: Record<string, L.PointTuple> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Joins a pin to the form's position field, so that each follows the other. */
export function addPin(map: L.Map, pointZoom: () => number): void {
  const field = document.querySelector<HTMLInputElement>("#location");
  if (field) new Pin(map, field, pointZoom).start();
}

/** Asks the server, which knows every form of coordinates, and the border. Gives null when there is no answer. */
async function checkLocation(text: string, signal: AbortSignal): Promise<LocationCheck | null> {
  try {
    const response = await fetch(`/api/v1/locations/check?${new URLSearchParams({ text })}`, { signal });
    return await response.json();
  } catch {
    // Nothing is lost, since the position is checked again when the form is sent.
    return null;
  }
}

class Pin {
  private readonly marker: L.Marker;
  private readonly status = document.getElementById("location-status");
  private readonly snap = document.querySelector<HTMLInputElement>("#pin-snap");
  private lastAccepted: { at: L.LatLng; text: string } | null = null;
  private checkRequest = new AbortController();
  private checkTimer = 0;

  constructor(
    private readonly map: L.Map,
    private readonly field: HTMLInputElement,
    private readonly pointZoom: () => number,
  ) {
    const html = element("span", "", icon("map-pin"));
    this.marker = L.marker(map.getCenter(), {
      icon: L.divIcon({ className: "draggable-pin", html, iconSize: [44, 52], iconAnchor: [22, 52] }),
      draggable: true,
      // The map must stay still under the pin.
      autoPanOnFocus: false,
      zIndexOffset: OVER_OTHER_MARKERS,
    });
  }

  start(): void {
    const drawing = new Drawing(this.map);
    drawing.start();
    this.map.on("click", ({ latlng }) => {
      if (!drawing.isOn) this.moveTo(latlng);
    });

    this.listenToMarker();
    this.listenToForm();
    this.checkSoon("field");
  }

  private listenToMarker(): void {
    const label = this.map.getContainer().dataset.pin ?? "";
    keepFromMap(this.marker, "click");
    this.marker
      .on("add", () => this.marker.getElement()?.setAttribute("aria-label", label))
      .on("dragstart", () => this.cancelCheck())
      .on("drag", () => this.writeField(this.marker.getLatLng()))
      .on("dragend", () => this.moveTo(this.marker.getLatLng()))
      .on("keydown", ({ originalEvent }) => this.moveByKey(originalEvent));
  }

  private listenToForm(): void {
    this.field.addEventListener("input", () => this.checkSoon("field", TYPING_PAUSE_MS));
    this.snap?.addEventListener("change", () => {
      if (this.map.hasLayer(this.marker)) this.moveTo(this.marker.getLatLng());
    });

    const locateButton = document.getElementById("pin-locate");
    locateButton?.addEventListener("click", () => this.moveToVisitor(locateButton));
  }

  private async moveToVisitor(button: HTMLElement): Promise<void> {
    const here = await locateVisitor(this.map, button);
    if (!here) return;

    this.writeField(here);
    this.checkSoon("field");
  }

  private moveByKey(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    if (!direction) return;

    L.DomEvent.stop(event);
    const pixels = event.shiftKey ? STEP_PIXELS_WITH_SHIFT : STEP_PIXELS;
    this.moveTo(this.oneStepAway(direction, pixels), TYPING_PAUSE_MS);
    this.map.panInside(this.marker.getLatLng(), { padding: [30, 60] });
  }

  private oneStepAway([x, y]: L.PointTuple, pixels: number): L.LatLng {
    const from = this.marker.getLatLng();
    const toOnScreen = this.map.project(from).add([x * pixels, y * pixels]);
    const to = this.map.unproject(toOnScreen);

    // On the grid a step is at least one cell, or the pin would snap back.
    const leastStep = this.snap?.checked ? GRID_DEGREES : 0;
    const latitudeStep = Math.max(Math.abs(to.lat - from.lat), leastStep);
    const longitudeStep = Math.max(Math.abs(to.lng - from.lng), leastStep);

    // A step down the screen is a step south, which lowers the latitude.
    return L.latLng(from.lat - y * latitudeStep, from.lng + x * longitudeStep);
  }

  private moveTo(at: L.LatLng, pauseBeforeCheck = 0): void {
    const written = this.writeField(at);
    this.marker.setLatLng(written).addTo(this.map);
    this.checkSoon("pin", pauseBeforeCheck);
  }

  /** Gives the position as the field now has it, which is rounded. */
  private writeField(at: L.LatLng): L.LatLng {
    const latitude = this.formatDegrees(at.lat);
    const longitude = this.formatDegrees(at.lng);
    this.field.value = `${latitude}, ${longitude}`;
    return L.latLng(Number(latitude), Number(longitude));
  }

  private formatDegrees(degrees: number): string {
    const onGrid = Math.round(degrees / GRID_DEGREES) * GRID_DEGREES;
    const chosen = this.snap?.checked ? onGrid : degrees;
    return chosen.toFixed(POSITION_DECIMALS);
  }

  private cancelCheck(): void {
    clearTimeout(this.checkTimer);
    this.checkRequest.abort();
    this.checkRequest = new AbortController();
  }

  private checkSoon(changed: Changed, pause = 0): void {
    this.cancelCheck();
    this.checkTimer = setTimeout(() => this.check(changed, this.checkRequest.signal), pause);
  }

  private async check(changed: Changed, signal: AbortSignal): Promise<void> {
    const text = this.field.value;
    if (!text.trim()) {
      this.showProblem("");
      return;
    }

    const answer = await checkLocation(text, signal);
    if (!answer || signal.aborted) return;

    const { latitude, longitude, errors, name } = answer;
    document.getElementById("location-named")?.toggleAttribute("hidden", !name);
    this.showProblem(errors?.text?.[0] ?? "");
    if (latitude !== undefined && longitude !== undefined) {
      this.accept(L.latLng(latitude, longitude), changed);
      return;
    }

    // A refused pin jumps back. Refused text stays, since the visitor may still be typing.
    if (changed === "pin" && errors?.text) this.returnToLastAccepted();
  }

  private accept(at: L.LatLng, changed: Changed): void {
    this.lastAccepted = { at, text: this.field.value };
    if (changed === "field") {
      this.marker.setLatLng(at).addTo(this.map);
      this.map.setView(at, Math.max(this.map.getZoom(), this.pointZoom()), { animate: false });
    }

    // The place form listens for this, and then looks for duplicates nearby.
    this.field.dispatchEvent(new Event("placed"));
  }

  private returnToLastAccepted(): void {
    this.field.value = this.lastAccepted?.text ?? "";
    if (this.lastAccepted) this.marker.setLatLng(this.lastAccepted.at);
    else this.marker.remove();
  }

  private showProblem(problem: string): void {
    // A refused form may be showing the same words already.
    const formError = document.querySelector("#location-about .field-error");
    if (formError?.textContent === problem) return;

    if (this.field.value) formError?.remove();
    if (this.status) this.status.textContent = problem;
  }
}

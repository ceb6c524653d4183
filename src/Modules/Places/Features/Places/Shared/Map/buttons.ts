import L from "leaflet";
import { element, icon } from "../../../../../../SharedKernel/Browser/dom";
import { say } from "../../../../../../SharedKernel/Browser/toast";
import { askPosition } from "../position";
import { addDot } from "./markers";

const OWN_POSITION_ZOOM = 11;

export function iconButton(iconName: string, label: string, onClick: () => void): HTMLButtonElement {
  const button = element("button", "button", icon(iconName));
  button.type = "button";
  button.title = label;
  button.ariaLabel = label;
  button.onclick = onClick;
  return button;
}

/** Shows the button as busy while the device searches. If it finds nothing, says so and gives null. */
export async function locateVisitor(map: L.Map, button: HTMLElement): Promise<L.LatLng | null> {
  button.ariaBusy = "true";
  const position = await askPosition();
  button.ariaBusy = null;
  if (position) return L.latLng(position.latitude, position.longitude);

  say(map.getContainer().dataset.noPosition ?? "");
  return null;
}

function locateButton(map: L.Map): HTMLButtonElement {
  const { locate = "", youAreHere = "" } = map.getContainer().dataset;
  const button = iconButton("locate-fixed", locate, showOwnPosition);
  let dot: L.Marker | undefined;

  async function showOwnPosition(): Promise<void> {
    const here = await locateVisitor(map, button);
    if (!here) return;

    dot?.remove();
    dot = addDot(map, here, "own-position", youAreHere);
    map.setView(here, Math.max(map.getZoom(), OWN_POSITION_ZOOM));
  }

  return button;
}

export function addButtons(map: L.Map): void {
  const { zoomIn = "", zoomOut = "" } = map.getContainer().dataset;
  const buttons = element(
    "div",
    "map-buttons",
    iconButton("plus", zoomIn, () => map.zoomIn()),
    iconButton("minus", zoomOut, () => map.zoomOut()),
    locateButton(map),
  );
  L.DomEvent.disableClickPropagation(buttons);

  const control = new L.Control({ position: "topright" });
  control.onAdd = () => buttons;
  control.addTo(map);
}

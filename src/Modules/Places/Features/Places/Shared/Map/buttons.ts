import L from "leaflet";
import { element, icon } from "../../../../../../SharedKernel/Browser/dom";
import { say } from "../../../../../../SharedKernel/Browser/toast";
import { askPosition } from "../position";
import { spot } from "./markers";

const OWN_POSITION_ZOOM = 11;

export function iconButton(iconName: string, label: string, onclick: () => void): HTMLButtonElement {
  return Object.assign(element("button", "button", icon(iconName)), {
    type: "button",
    title: label,
    ariaLabel: label,
    onclick,
  });
}

export function addButtons(map: L.Map): void {
  const { zoomIn = "", zoomOut = "", locate = "", youAreHere = "", noPosition = "" } = map.getContainer().dataset;
  let here: L.Marker | undefined;

  const locateButton = iconButton("locate-fixed", locate, async () => {
    locateButton.ariaBusy = "true";
    const position = await askPosition();
    locateButton.ariaBusy = null;
    if (!position) return say(noPosition);
    here?.remove();
    here = spot(map, L.latLng(position.latitude, position.longitude), "own-position", youAreHere);
    map.setView(here.getLatLng(), Math.max(map.getZoom(), OWN_POSITION_ZOOM));
  });

  const buttons = element(
    "div",
    "map-buttons",
    iconButton("plus", zoomIn, () => map.zoomIn()),
    iconButton("minus", zoomOut, () => map.zoomOut()),
    locateButton,
  );
  L.DomEvent.disableClickPropagation(buttons);
  Object.assign(new L.Control({ position: "topright" }), { onAdd: () => buttons }).addTo(map);
}

import L from "leaflet";

// The wider padding on the right keeps a popup clear of the map's buttons.
const DEFAULT_OPTIONS: L.PopupOptions = {
  closeButton: false,
  autoPanPaddingTopLeft: [12, 12],
  autoPanPaddingBottomRight: [60, 12],
};

function giveFocusBack(map: L.Map, content: HTMLElement, opener: HTMLElement): void {
  const focused = document.activeElement;
  const hasMovedOn = !content.contains(focused) && focused !== document.body;
  if (hasMovedOn) return;

  const target = opener.isConnected ? opener : map.getContainer();
  target.focus({ preventScroll: true });
}

/** Opens a popup that takes the focus, closes on Escape, and then gives the focus back. */
export function openPopup(
  map: L.Map,
  at: L.LatLng,
  content: HTMLElement,
  opener: HTMLElement,
  options: L.PopupOptions = {},
): void {
  const popup = L.popup({ ...DEFAULT_OPTIONS, ...options });
  popup.setLatLng(at).setContent(content);
  popup.on("remove", () => giveFocusBack(map, content, opener));
  popup.openOn(map);

  content.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") popup.close();
  });
  content.tabIndex = -1;
  content.style.outline = "0";
  content.focus({ preventScroll: true });
}

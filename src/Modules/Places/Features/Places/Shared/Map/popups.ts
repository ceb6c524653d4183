import L from "leaflet";

/** Opens a popup that takes the focus, closes on Escape, and then gives the focus back. */
export function openPopup(
  map: L.Map,
  at: L.LatLng,
  content: HTMLElement,
  opener: HTMLElement,
  options: L.PopupOptions,
): void {
  const popup = L.popup({
    closeButton: false,
    autoPanPaddingTopLeft: [12, 12],
    autoPanPaddingBottomRight: [60, 12],
    ...options,
  })
    .setLatLng(at)
    .setContent(content)
    .on("remove", () => {
      if (content.contains(document.activeElement) || document.activeElement === document.body) {
        (opener.isConnected ? opener : map.getContainer()).focus({ preventScroll: true });
      }
    })
    .openOn(map);

  content.addEventListener("keydown", ({ key }) => key === "Escape" && popup.close());
  content.tabIndex = -1;
  content.style.outline = "0";
  content.focus({ preventScroll: true });
}

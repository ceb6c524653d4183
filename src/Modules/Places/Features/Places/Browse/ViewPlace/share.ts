function enableSharing(button: HTMLElement): void {
  const { share: url = "", title = "" } = button.dataset;
  button.hidden = false;

  // The promise is rejected when someone closes the sheet, which is no fault.
  button.onclick = () => navigator.share({ url, title }).catch(() => {});
}

// Only some devices have a share sheet, so its button starts hidden.
if ("share" in navigator) {
  for (const button of document.querySelectorAll<HTMLElement>("[data-share]")) enableSharing(button);
}

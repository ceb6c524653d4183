// Only some devices have a share sheet, so its button starts hidden.
for (const button of "share" in navigator ? document.querySelectorAll<HTMLElement>("[data-share]") : []) {
  const { share: url = "", title = "" } = button.dataset;
  button.hidden = false;
  // Closing the sheet rejects, and is no fault.
  button.onclick = () => navigator.share({ url, title }).catch(() => {});
}

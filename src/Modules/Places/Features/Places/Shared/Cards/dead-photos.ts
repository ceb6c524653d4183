// A photo whose link is dead is taken out, which uncovers the drawn cover beneath it.
function remove(photo: HTMLImageElement): void {
  (photo.closest(".gallery-photos > a") ?? photo).remove();
}

document.addEventListener(
  "error",
  ({ target }) => {
    if (target instanceof HTMLImageElement && target.matches(".photo")) remove(target);
  },
  { capture: true },
);

for (const photo of document.querySelectorAll<HTMLImageElement>("img.photo")) {
  if (photo.complete && photo.currentSrc && photo.naturalWidth === 0) remove(photo);
}

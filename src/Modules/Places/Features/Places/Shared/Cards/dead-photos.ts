// A photo whose link is dead is taken out, which uncovers the drawn cover beneath it.
function removePhoto(photo: HTMLImageElement): void {
  const galleryLink = photo.closest(".gallery-photos > a");
  (galleryLink ?? photo).remove();
}

function onLoadError({ target }: Event): void {
  if (target instanceof HTMLImageElement && target.matches(".photo")) removePhoto(target);
}

// The error of an image does not bubble, so it is caught on its way down.
document.addEventListener("error", onLoadError, { capture: true });

// Some photos may have failed before this script ran.
for (const photo of document.querySelectorAll<HTMLImageElement>("img.photo")) {
  const hasFailed = photo.complete && photo.currentSrc && photo.naturalWidth === 0;
  if (hasFailed) removePhoto(photo);
}

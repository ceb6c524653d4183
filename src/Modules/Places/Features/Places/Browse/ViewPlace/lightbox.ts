import PhotoSwipe, { type SlideData } from "photoswipe";

const ASSUMED_WIDTH = 2000;
const ASSUMED_HEIGHT_PER_WIDTH = 3 / 4;

function heightPerWidth(thumbnail: HTMLImageElement | null): number {
  if (!thumbnail?.naturalWidth) return ASSUMED_HEIGHT_PER_WIDTH;
  return thumbnail.naturalHeight / thumbnail.naturalWidth;
}

// A linked photo's size is not known ahead, so its thumbnail gives the shape until it has loaded.
function slideOf(link: HTMLAnchorElement): SlideData {
  const thumbnail = link.querySelector("img");
  return {
    src: link.href,
    alt: thumbnail?.alt ?? "",
    width: ASSUMED_WIDTH,
    height: ASSUMED_WIDTH * heightPerWidth(thumbnail),
  };
}

function resizeSlidesOnLoad(lightbox: PhotoSwipe): void {
  lightbox.on("loadComplete", ({ content, slide }) => {
    const image = content.element;
    if (!(image instanceof HTMLImageElement) || !image.naturalWidth) return;

    // PhotoSwipe keeps the size in three places.
    const size = { width: image.naturalWidth, height: image.naturalHeight };
    for (const holder of [content.data, content, slide]) Object.assign(holder, size);
    slide.resize();
  });
}

/** Shows the caption and the credit of the photo that is in view. */
function addLabel(lightbox: PhotoSwipe, links: HTMLAnchorElement[]): void {
  function followPhoto(label: HTMLElement): void {
    lightbox.on("change", () => {
      const link = links[lightbox.currIndex];
      label.textContent = link?.querySelector(".photo-label")?.textContent ?? "";
    });
  }

  lightbox.on("uiRegister", () => {
    lightbox.ui?.registerElement({ className: "photo-label", appendTo: "root", onInit: followPhoto });
  });
}

export function openLightbox(gallery: HTMLElement, clicked: HTMLElement): void {
  const links = [...gallery.querySelectorAll<HTMLAnchorElement>(".gallery-photos > a")];
  const { close = "", zoom = "", previous = "", next = "", failed = "", name = "" } = gallery.dataset;
  const lightbox = new PhotoSwipe({
    dataSource: links.map(slideOf),
    index: links.findIndex((link) => link.isSameNode(clicked)),
    bgOpacity: 0.96,
    showHideAnimationType: "fade",
    closeTitle: close,
    zoomTitle: zoom,
    arrowPrevTitle: previous,
    arrowNextTitle: next,
    errorMsg: failed,
  });
  resizeSlidesOnLoad(lightbox);
  addLabel(lightbox, links);

  lightbox.init();
  lightbox.element?.setAttribute("aria-label", name);
  lightbox.element?.setAttribute("aria-modal", "true");
}

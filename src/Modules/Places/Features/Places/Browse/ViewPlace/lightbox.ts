import PhotoSwipe, { type SlideData } from "photoswipe";

const ASSUMED_WIDTH = 2000;

// A linked photo's size is not known ahead, so its thumbnail gives the shape until it has loaded.
function slideOf(link: HTMLAnchorElement): SlideData {
  const thumbnail = link.querySelector("img");
  const shape = thumbnail?.naturalWidth ? thumbnail.naturalHeight / thumbnail.naturalWidth : 3 / 4;
  return { src: link.href, alt: thumbnail?.alt ?? "", width: ASSUMED_WIDTH, height: ASSUMED_WIDTH * shape };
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

  lightbox.on("loadComplete", ({ content, slide }) => {
    const image = content.element;
    if (!(image instanceof HTMLImageElement) || !image.naturalWidth) return;
    const size = { width: image.naturalWidth, height: image.naturalHeight };
    for (const sized of [content.data, content, slide]) Object.assign(sized, size);
    slide.resize();
  });
  lightbox.on("uiRegister", () =>
    lightbox.ui?.registerElement({
      className: "photo-label",
      appendTo: "root",
      onInit: (label) =>
        lightbox.on("change", () => {
          label.textContent = links[lightbox.currIndex]?.querySelector(".photo-label")?.textContent ?? "";
        }),
    }),
  );
  lightbox.init();
  lightbox.element?.setAttribute("aria-label", name);
  lightbox.element?.setAttribute("aria-modal", "true");
}

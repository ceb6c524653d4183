import { on } from "../../../../../../SharedKernel/Browser/dom";

on("click", ".gallery-photos > a", async (link, event) => {
  const gallery = link.closest<HTMLElement>("[data-gallery]");
  if (!gallery || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  try {
    (await import("./lightbox")).openLightbox(gallery, link);
  } catch {
    location.assign(link.getAttribute("href") ?? "");
  }
});

import { on } from "../../../../../../SharedKernel/Browser/dom";

on("click", ".gallery-photos > a", async (link, event) => {
  const gallery = link.closest<HTMLElement>("[data-gallery]");
  const wantsNewTab = event.ctrlKey || event.metaKey || event.shiftKey;
  if (!gallery || wantsNewTab) return;

  event.preventDefault();
  try {
    const { openLightbox } = await import("./lightbox");
    openLightbox(gallery, link);
  } catch {
    // Without the lightbox, the link still opens the photo itself.
    location.assign(link.getAttribute("href") ?? "");
  }
});

// The link is replaced by the cards that it loads, so the focus moves on to the first of them.
document.addEventListener("htmx:beforeSwap", ({ target: link }) => {
  if (!(link instanceof HTMLElement) || !link.matches(".load-more")) return;
  const [list, shown] = [link.parentElement, link.parentElement?.querySelectorAll(".card").length ?? 0];
  document.addEventListener(
    "htmx:afterSettle",
    () => list?.querySelectorAll<HTMLElement>(".card h3 a")[shown]?.focus({ preventScroll: true }),
    { once: true },
  );
});

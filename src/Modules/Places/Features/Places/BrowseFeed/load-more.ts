// The link is replaced by the cards that it loads, so the focus moves on to the first of them.
document.addEventListener("htmx:beforeSwap", ({ target: link }) => {
  if (!(link instanceof HTMLElement) || !link.matches(".load-more")) return;
  const lastCard = link.previousElementSibling;
  document.addEventListener(
    "htmx:afterSettle",
    () => lastCard?.nextElementSibling?.querySelector<HTMLElement>("h3 a")?.focus({ preventScroll: true }),
    { once: true },
  );
});

// The link is replaced by the cards that it loads, so the focus moves on to the first of them.
document.addEventListener("htmx:beforeSwap", ({ target: link }) => {
  if (!(link instanceof HTMLElement) || !link.matches(".load-more")) return;

  const list = link.parentElement;
  if (!list) return;

  const cardsBefore = list.querySelectorAll(".card").length;
  document.addEventListener("htmx:afterSettle", () => focusCard(list, cardsBefore), { once: true });
});

function focusCard(list: HTMLElement, index: number): void {
  const titleLinks = list.querySelectorAll<HTMLElement>(".card h3 a");
  titleLinks[index]?.focus({ preventScroll: true });
}

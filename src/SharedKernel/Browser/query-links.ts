// The header's links carry the page's query, which htmx changes without loading a new page.
function updateLinks(): void {
  const links = document.querySelectorAll<HTMLAnchorElement>("a[data-follows-query]");
  for (const link of links) followQuery(link);
}

function followQuery(link: HTMLAnchorElement): void {
  const query = new URLSearchParams(location.search);

  // The attribute may name one parameter, such as the language, for which the link keeps its own value.
  const ownParameter = link.dataset.followsQuery;
  if (ownParameter) {
    const ownValue = new URLSearchParams(link.search).get(ownParameter);
    query.set(ownParameter, ownValue ?? "");
  }

  link.search = query.toString();
}

document.addEventListener("htmx:pushedIntoHistory", updateLinks);
document.addEventListener("htmx:replacedInHistory", updateLinks);

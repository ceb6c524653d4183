// The header's links carry the page's query, which htmx changes without a new page.
// A link keeps the one parameter of its own that data-follows-query names.
function followQuery(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>("a[data-follows-query]")) {
    const query = new URLSearchParams(location.search);
    const own = link.dataset.followsQuery;
    if (own) query.set(own, new URLSearchParams(link.search).get(own) ?? "");
    link.search = query.toString();
  }
}

document.addEventListener("htmx:pushedIntoHistory", followQuery);
document.addEventListener("htmx:replacedInHistory", followQuery);

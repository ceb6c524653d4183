// The server sends #filter-state with each set of results. The form is not read, since it may hold unsent changes.
function filterState(): DOMStringMap {
  return document.getElementById("filter-state")?.dataset ?? {};
}

/** Gives the filters of the results that are on the page. */
export function currentFilters(): URLSearchParams {
  const filters = new URLSearchParams(filterState().query);
  for (const name of ["sort", "limit"]) filters.delete(name);
  return filters;
}

export function areFiltersRefused(): boolean {
  return Boolean(filterState().refused);
}

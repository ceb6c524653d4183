import { on } from "../../../../../../SharedKernel/Browser/dom";

// The select's first option has no value, and leaves the kind to the title.
function kindField(): HTMLSelectElement | null {
  return document.querySelector<HTMLSelectElement>("#place-form [name=kind]");
}

function optionOf(kind: string | null): HTMLOptionElement | undefined {
  return [...(kindField()?.options ?? [])].find((option) => option.value === kind);
}

function chooseCategoryOf(kind: string | null): void {
  const category = optionOf(kind)?.dataset.inCategory;
  const radio = document.querySelector<HTMLInputElement>(`#place-form [name=category][value="${category}"]`);
  if (!radio) return;

  radio.checked = true;
  radio.dispatchEvent(new Event("change", { bubbles: true }));
}

async function kindOf(title: string): Promise<string | null> {
  try {
    const response = await fetch(`/api/v1/kinds?${new URLSearchParams({ title })}`);
    const { proposed = null }: { proposed?: string | null } = await response.json();
    return proposed;
  } catch {
    // The server reads the title again when the place is saved.
    return null;
  }
}

async function propose(title: HTMLInputElement): Promise<void> {
  const asked = title.value;
  const kind = await kindOf(asked);
  const field = kindField();
  const first = field?.options[0];
  if (!field || !first || title.value !== asked) return;

  const { fromTitle = "" } = field.dataset;
  first.textContent = kind ? `${fromTitle}: ${optionOf(kind)?.textContent}` : fromTitle;

  // A proposal sets only a category that no one has chosen.
  const isCategoryUnchosen = document.querySelector("#place-form [name=category][value=other]:checked");
  if (field.value === "" && isCategoryUnchosen) chooseCategoryOf(kind);
}

on("change", "#place-form [name=title]", (title) => propose(title as HTMLInputElement));
on("change", "#place-form [name=kind]", (field) => chooseCategoryOf((field as HTMLSelectElement).value));

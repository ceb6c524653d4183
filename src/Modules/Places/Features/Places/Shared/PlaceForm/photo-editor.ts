import { on } from "../../../../../../SharedKernel/Browser/dom";

import { addPhoto, announceChange } from "./photo-upload";

function arrange(row: HTMLElement, action: string | undefined): void {
  if (action === "cover") row.parentElement?.prepend(row);
  else if (action === "earlier") row.previousElementSibling?.before(row);
  else if (action === "later") row.nextElementSibling?.after(row);
  else row.remove();
}

/** The pressed button may be hidden in its row's new place, or gone with the row. */
function nextFocus(pressed: HTMLElement, row: HTMLElement): HTMLElement | null {
  const isButtonShown = pressed.offsetParent !== null;
  if (isButtonShown) return pressed;
  if (row.isConnected) return row.querySelector<HTMLElement>("[name^=caption]");
  return document.getElementById("photos");
}

on("change", "#place-form [name=photos]", (input) => {
  const list = document.getElementById("photo-rows");
  if (!(input instanceof HTMLInputElement) || !input.form || !list) return;

  for (const file of input.files ?? []) addPhoto(file, list, input.form);

  // The files go up by themselves, so the form must not send them again.
  input.value = "";
});

on("click", ".photo-row [name=arrange]", (pressed, event) => {
  event.preventDefault();
  const row = pressed.closest("li") as HTMLElement;

  // A button's value is its action and the photo's id, such as "cover ID".
  const action = pressed.getAttribute("value")?.split(" ")[0];
  const form = row.closest("form");
  arrange(row, action);
  announceChange(form);
  nextFocus(pressed, row)?.focus();
});

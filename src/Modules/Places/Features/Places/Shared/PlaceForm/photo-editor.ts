import { on } from "../../../../../../SharedKernel/Browser/dom";
import { say } from "../../../../../../SharedKernel/Browser/toast";
import { addPhoto, uploadsEnded } from "./photo-upload";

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

async function submitAfterUploads(form: HTMLFormElement, list: HTMLElement, busyRows: Element[]): Promise<void> {
  say(list.dataset.wait ?? "");
  await uploadsEnded();

  // The row of a photo that went up has been replaced, so one that is still here has failed.
  const failedRow = busyRows.find((row) => row.isConnected);
  if (failedRow) {
    say(list.dataset.notSaved ?? "");
    failedRow.querySelector("button")?.focus();
    return;
  }

  if (form.isConnected) form.requestSubmit();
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
  arrange(row, action);
  nextFocus(pressed, row)?.focus();
});

// Saving waits for the photos that are still going up, and stops if one of them fails.
document.addEventListener("htmx:confirm", (event) => {
  const form = event.target;
  const list = document.getElementById("photo-rows");
  if (!(form instanceof HTMLFormElement) || !list || !form.contains(list)) return;

  const busyRows = [...list.querySelectorAll("[aria-busy]")];
  if (busyRows.length === 0) return;

  event.preventDefault();
  submitAfterUploads(form, list, busyRows);
});

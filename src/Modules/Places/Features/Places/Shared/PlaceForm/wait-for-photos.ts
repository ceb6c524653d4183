import { on } from "../../../../../../SharedKernel/Browser/dom";
import { say } from "../../../../../../SharedKernel/Browser/toast";
import { uploadsEnded } from "./photo-upload";

/** It stands for the press of the button that is being waited on, and is null when the writer has called that off. */
let currentWait: object | null = null;

/** While it waits, the form takes no changes, so it sends just what was confirmed. */
function setWaiting(form: HTMLFormElement, isWaiting: boolean): void {
  const notice = form.querySelector("#photo-wait") as HTMLElement;
  for (const part of form.children) part.toggleAttribute("inert", isWaiting && part !== notice);

  notice.hidden = !isWaiting;
  if (isWaiting) notice.querySelector("button")?.focus();
}

async function submitAfterUploads(form: HTMLFormElement, list: HTMLElement): Promise<void> {
  const wait = {};
  currentWait = wait;
  setWaiting(form, true);
  await uploadsEnded();
  if (currentWait !== wait) return;

  setWaiting(form, false);
  if (!pointToFailure(list, ":scope > :not(.photo-row)") && form.isConnected) form.requestSubmit();
}

/** Tells whether there is such a failed row. Saving without its photo would lose that unnoticed. */
function pointToFailure(list: HTMLElement, rows: string): boolean {
  const button = list.querySelector(rows)?.querySelector("button");
  if (!button) return false;

  say(list.dataset.notSaved ?? "");
  button.focus();
  return true;
}

document.addEventListener("htmx:confirm", (event) => {
  const form = event.target;
  const list = document.getElementById("photo-rows");
  if (!(form instanceof HTMLFormElement) || !list || !form.contains(list)) return;

  if (list.querySelector("[aria-busy]")) {
    event.preventDefault();
    submitAfterUploads(form, list);
  } else if (pointToFailure(list, "[data-can-retry]")) {
    event.preventDefault();
  }
});

on("click", "#photo-wait button", (button) => {
  const form = button.closest("form") as HTMLFormElement;
  currentWait = null;
  setWaiting(form, false);
  form.querySelector<HTMLElement>(".place-form-rest .button-primary")?.focus();
});

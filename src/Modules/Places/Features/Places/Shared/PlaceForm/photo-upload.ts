import { element } from "../../../../../../SharedKernel/Browser/dom";
import { DraftEvent } from "../../../../../../SharedKernel/Browser/drafts";
import { phrase } from "../../../../../../SharedKernel/Browser/toast";

import { forget, keepUnsent } from "./unsent-photos";

export const UNSENT_FIELD = "unsentPhoto";

const antiforgeryField = "__RequestVerificationToken";
const httpStatus = { noAnswer: 0, ok: 200, signInEnded: 204, badRequest: 400, tooLarge: 413 };

/** A chosen file, whose row stands in the list until the server sends the real one. */
interface PendingPhoto {
  file: File;
  form: HTMLFormElement;
  list: HTMLElement;
  row: HTMLElement;
  preview: HTMLImageElement;
  /** The key under which the device keeps the file meanwhile. */
  key: string;
}

// Photos go up one at a time, so that on a weak signal the first is safe before the second starts.
let queue = Promise.resolve();

/** Resolves when each photo that is queued now has gone up or failed. */
export function uploadsEnded(): Promise<void> {
  return queue;
}

/** Rows come and go without any event of the browser's, and the draft must follow them. */
export function announceChange(form: HTMLFormElement | null): void {
  form?.dispatchEvent(new Event(DraftEvent.changed));
}

/** Gives the field by which the draft knows of a photo that is still on the device. */
export function markUnsent(key: string): HTMLInputElement {
  const mark = Object.assign(element("input", ""), { type: "hidden", name: UNSENT_FIELD, value: key });
  mark.dataset.drafted = "";
  return mark;
}

/** Gives a file a row in the list, and uploads it unless it is over a limit. */
export function addPhoto(file: File, list: HTMLElement, form: HTMLFormElement, key = keepUnsent(file)): void {
  const { most, mostBytes, tooMany = "", tooLarge = "" } = list.dataset;
  const isListFull = list.querySelectorAll(".photo-row, [aria-busy]").length >= Number(most);

  const preview = element("img", "");
  preview.alt = "";
  preview.src = URL.createObjectURL(file);
  const row = element("li", "");
  list.append(row);
  const photo = { file, form, list, row, preview, key };

  if (isListFull) refuse(photo, tooMany);
  else if (file.size > Number(mostBytes)) refuse(photo, tooLarge);
  else upload(photo);

  announceChange(form);
}

function upload(photo: PendingPhoto): void {
  const progress = element("progress", "");
  progress.value = 0;
  progress.ariaLabel = photo.file.name;
  photo.row.ariaBusy = "true";
  delete photo.row.dataset.canRetry;
  photo.row.replaceChildren(photo.preview, element("p", "", photo.file.name), progress, markUnsent(photo.key));

  queue = queue.then(async () => {
    const answer = await send(photo, progress);
    showAnswer(photo, answer);
  });
}

/** It uses XMLHttpRequest because fetch does not report the progress of an upload. */
function send(photo: PendingPhoto, progress: HTMLProgressElement): Promise<XMLHttpRequest> {
  const body = new FormData();
  body.set(antiforgeryField, new FormData(photo.form).get(antiforgeryField) ?? "");
  body.set("file", photo.file);

  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", "/places/uploads");
    // This header makes the server give its refusals as plain text.
    request.setRequestHeader("HX-Request", "true");
    request.upload.onprogress = ({ loaded, total }) => {
      progress.max = total;
      progress.value = loaded;
    };
    // A bar without a value runs on its own, while the server works on the photo.
    request.upload.onload = () => progress.removeAttribute("value");
    request.onloadend = () => resolve(request);
    request.send(body);
  });
}

function showAnswer(photo: PendingPhoto, { status, responseText }: XMLHttpRequest): void {
  const storedRow = status === httpStatus.ok ? rowIn(responseText) : null;
  if (storedRow) {
    replaceRow(photo, storedRow);
    fillEmptyPosition(storedRow);
    announceChange(photo.form);
    return;
  }

  // The server has refused the photo itself, so trying again would not help.
  if (status === httpStatus.badRequest || status === httpStatus.tooLarge) {
    refuse(photo, responseText);
    return;
  }

  photo.row.dataset.canRetry = "";

  // Reloading the form leads to the sign-in, after which the photo goes up by itself.
  if (status === httpStatus.signInEnded) {
    const signIn = button(photo.list.dataset.signIn ?? "", () => location.reload());
    showFailure(photo, photo.list.dataset.signInEnded ?? "", signIn);
    return;
  }

  const cause = phrase(status === httpStatus.noAnswer ? "offline" : "failed");
  const retry = button(photo.list.dataset.retry ?? "", () => upload(photo));
  showFailure(photo, cause, retry);
}

function refuse(photo: PendingPhoto, cause: string): void {
  forget(photo.key);
  showFailure(photo, cause);
}

function showFailure(photo: PendingPhoto, cause: string, ...otherButtons: HTMLElement[]): void {
  const error = element("p", "field-error", cause);
  error.role = "alert";
  const dismiss = button(photo.list.dataset.dismiss ?? "", () => replaceRow(photo));
  const actions = element("div", "actions", ...otherButtons, dismiss);

  photo.row.ariaBusy = null;
  photo.row.replaceChildren(photo.preview, element("p", "", photo.file.name), error, actions);
  if ("canRetry" in photo.row.dataset) photo.row.append(markUnsent(photo.key));
}

/** Without a replacement, the row just goes. */
function replaceRow(photo: PendingPhoto, ...replacement: HTMLElement[]): void {
  forget(photo.key);
  URL.revokeObjectURL(photo.preview.src);
  photo.row.replaceWith(...replacement);
  announceChange(photo.form);
}

function fillEmptyPosition(storedRow: HTMLElement): void {
  const field = document.querySelector<HTMLInputElement>("#location");
  const takenAt = storedRow.dataset.takenAt;
  if (!takenAt || !field || field.value.trim() !== "") return;

  field.value = takenAt;
  // The map's pin follows this event.
  field.dispatchEvent(new Event("input"));
}

function rowIn(html: string): HTMLElement | null {
  return new DOMParser().parseFromString(html, "text/html").querySelector("li");
}

function button(label: string, onClick: () => void): HTMLButtonElement {
  const created = element("button", "button", label);
  created.type = "button";
  created.onclick = onClick;
  return created;
}

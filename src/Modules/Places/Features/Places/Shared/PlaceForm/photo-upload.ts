import { element } from "../../../../../../SharedKernel/Browser/dom";
import { phrase } from "../../../../../../SharedKernel/Browser/toast";

const antiforgeryField = "__RequestVerificationToken";
const httpStatus = { noAnswer: 0, ok: 200, badRequest: 400, tooLarge: 413 };

/** A chosen file, whose row stands in the list until the server sends the real one. */
interface PendingPhoto {
  file: File;
  form: HTMLFormElement;
  list: HTMLElement;
  row: HTMLElement;
  preview: HTMLImageElement;
}

// Photos go up one at a time, so that on a weak signal the first is safe before the second starts.
let queue = Promise.resolve();

/** Resolves when each photo that is queued now has gone up or failed. */
export function uploadsEnded(): Promise<void> {
  return queue;
}

/** Gives a file a row in the list, and uploads it unless it is over a limit. */
export function addPhoto(file: File, list: HTMLElement, form: HTMLFormElement): void {
  const { most, mostBytes, tooMany = "", tooLarge = "" } = list.dataset;
  const isListFull = list.querySelectorAll(".photo-row, [aria-busy]").length >= Number(most);

  const preview = element("img", "");
  preview.alt = "";
  preview.src = URL.createObjectURL(file);
  const row = element("li", "");
  list.append(row);
  const photo = { file, form, list, row, preview };

  if (isListFull) showFailure(photo, tooMany);
  else if (file.size > Number(mostBytes)) showFailure(photo, tooLarge);
  else upload(photo);
}

function upload(photo: PendingPhoto): void {
  const progress = element("progress", "");
  progress.value = 0;
  progress.ariaLabel = photo.file.name;
  photo.row.ariaBusy = "true";
  photo.row.replaceChildren(photo.preview, element("p", "", photo.file.name), progress);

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
    return;
  }

  // The server has refused the photo itself, so trying again would not help.
  if (status === httpStatus.badRequest || status === httpStatus.tooLarge) {
    showFailure(photo, responseText);
    return;
  }

  const cause = phrase(status === httpStatus.noAnswer ? "offline" : "failed");
  const retry = button(photo.list.dataset.retry ?? "", () => upload(photo));
  showFailure(photo, cause, retry);
}

function showFailure(photo: PendingPhoto, cause: string, ...otherButtons: HTMLElement[]): void {
  const error = element("p", "field-error", cause);
  error.role = "alert";
  const dismiss = button(photo.list.dataset.dismiss ?? "", () => replaceRow(photo));
  const actions = element("div", "actions", ...otherButtons, dismiss);

  photo.row.ariaBusy = null;
  photo.row.replaceChildren(photo.preview, element("p", "", photo.file.name), error, actions);
}

/** Without a replacement, the row just goes. */
function replaceRow(photo: PendingPhoto, ...replacement: HTMLElement[]): void {
  URL.revokeObjectURL(photo.preview.src);
  photo.row.replaceWith(...replacement);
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

import { element, on } from "../../../../../../SharedKernel/Browser/dom";
import { phrase, say } from "../../../../../../SharedKernel/Browser/toast";

// One photo at a time, so that on a weak signal the first is safe before the second starts.
let queue = Promise.resolve();

function send(file: File, form: HTMLFormElement, progress: HTMLProgressElement): Promise<XMLHttpRequest> {
  const body = new FormData();
  body.set("__RequestVerificationToken", new FormData(form).get("__RequestVerificationToken") ?? "");
  body.set("file", file);
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", "/places/uploads");
    // Makes the server give its refusals as plain text.
    request.setRequestHeader("HX-Request", "true");
    request.upload.onprogress = ({ loaded, total }) => Object.assign(progress, { max: total, value: loaded });
    // The bar runs on its own while the server works.
    request.upload.onload = () => progress.removeAttribute("value");
    request.onloadend = () => resolve(request);
    request.send(body);
  });
}

function usePosition(row: HTMLElement): void {
  const field = document.querySelector<HTMLInputElement>("#location");
  if (!field || field.value.trim() || !row.dataset.takenAt) return;
  field.value = row.dataset.takenAt;
  field.dispatchEvent(new Event("input"));
}

function add(file: File, list: HTMLElement, form: HTMLFormElement): void {
  const { most, mostBytes, tooMany = "", tooLarge = "", retry = "", dismiss = "" } = list.dataset;
  const isOneTooMany = list.querySelectorAll(".photo-row, [aria-busy]").length >= Number(most);
  const preview = Object.assign(element("img", ""), { alt: "", src: URL.createObjectURL(file) });
  const row = list.appendChild(element("li", ""));
  const button = (label: string, onclick: () => void) =>
    Object.assign(element("button", "button", label), { type: "button", onclick });
  const leave = (...next: HTMLElement[]) => {
    URL.revokeObjectURL(preview.src);
    row.replaceWith(...next);
  };

  function fail(cause: string, ...buttons: HTMLElement[]): void {
    row.ariaBusy = null;
    const error = Object.assign(element("p", "field-error", cause), { role: "alert" });
    row.replaceChildren(
      preview,
      element("p", "", file.name),
      error,
      element(
        "div",
        "actions",
        ...buttons,
        button(dismiss, () => leave()),
      ),
    );
  }

  function upload(): void {
    const progress = Object.assign(element("progress", ""), { value: 0, ariaLabel: file.name });
    row.ariaBusy = "true";
    row.replaceChildren(preview, element("p", "", file.name), progress);
    queue = queue.then(async () => {
      const { status, responseText } = await send(file, form, progress);
      const done = status === 200 && new DOMParser().parseFromString(responseText, "text/html").querySelector("li");
      if (done) {
        leave(done);
        usePosition(done);
      } else if (status === 400 || status === 413) {
        fail(responseText);
      } else {
        fail(phrase(status === 0 ? "offline" : "failed"), button(retry, upload));
      }
    });
  }

  if (isOneTooMany) fail(tooMany);
  else if (file.size > Number(mostBytes)) fail(tooLarge);
  else upload();
}

on("change", "#place-form [name=photos]", (input) => {
  const list = document.getElementById("photo-rows");
  if (!(input instanceof HTMLInputElement) || !input.form || !list) return;
  for (const file of input.files ?? []) add(file, list, input.form);
  input.value = "";
});

on("click", ".photo-row [name=arrange]", (button, event) => {
  event.preventDefault();
  const row = button.closest("li") as HTMLElement;
  const action = button.getAttribute("value")?.split(" ")[0];
  if (action === "cover") row.parentElement?.prepend(row);
  else if (action === "earlier") row.previousElementSibling?.before(row);
  else if (action === "later") row.nextElementSibling?.after(row);
  else row.remove();
  // The button may be hidden or gone now.
  (button.offsetParent
    ? button
    : row.isConnected
      ? row.querySelector<HTMLElement>("[name^=caption]")
      : document.getElementById("photos")
  )?.focus();
});

// Saving waits for the photos that are still going up, and stops if one of them fails.
document.addEventListener("htmx:confirm", (event) => {
  const list = document.getElementById("photo-rows");
  if (!(event.target instanceof HTMLFormElement) || !list?.querySelector("[aria-busy]") || !event.target.contains(list))
    return;
  event.preventDefault();
  say(list.dataset.wait ?? "");
  const form = event.target;
  const waitedFor = [...list.querySelectorAll("[aria-busy]")];
  queue.then(() => {
    // A row that went up has been replaced.
    const failed = waitedFor.find((row) => row.isConnected);
    if (failed) say(list.dataset.notSaved ?? "");
    if (failed) failed.querySelector("button")?.focus();
    else if (form.isConnected) form.requestSubmit();
  });
});

import Trix from "trix";
import { phrase } from "../../../../../SharedKernel/Browser/toast";

const TYPING_PAUSE_MS = 800;

export function replaceTextarea(form: HTMLFormElement): void {
  const textarea = form.querySelector("textarea");
  // What was typed while the editor loaded, or came back refused, stays where it is.
  if (!textarea || textarea.value !== textarea.defaultValue || form.querySelector("[role=alert]")) return;

  Trix.config.toolbar.getDefaultHTML = () => form.querySelector("template")?.innerHTML ?? "";
  const html = Object.assign(document.createElement("input"), {
    type: "hidden",
    id: "note-html",
    name: "html",
    value: form.dataset.note,
  });
  const editor = document.createElement("trix-editor");
  editor.setAttribute("input", html.id);
  Object.assign(editor, {
    id: textarea.id,
    className: "note-text",
    ariaLabel: textarea.labels[0]?.textContent,
    ariaMultiLine: "true",
  });
  editor.addEventListener("trix-file-accept", (event) => event.preventDefault());
  editor.addEventListener("trix-initialize", () => keepSaved(form, editor, html), { once: true });
  textarea.replaceWith(html, editor);
}

// "Saved" is shown only when the server has confirmed the very text that is in the editor.
function keepSaved(form: HTMLFormElement, editor: HTMLElement, html: HTMLInputElement): void {
  const { unsaved = "", saving = "", saved = "", notSaved = "" } = form.dataset;
  const status = form.querySelector("[role=status]") as HTMLElement;
  const version = form.querySelector("[name=version]") as HTMLInputElement;
  let confirmed: string | null = html.value;
  let isInConflict = false;
  let queue = Promise.resolve();
  let timer = 0;

  function tell(text: string, isFault = false): void {
    status.textContent = text;
    status.className = isFault ? "field-error" : "hint";
  }

  async function send(): Promise<void> {
    const sent = html.value;
    if (sent === confirmed) return tell(saved);
    tell(saving);
    // From here on it is unknown what the server holds.
    confirmed = null;
    const request = {
      method: "POST",
      body: new FormData(form),
      headers: { "HX-Request": "true" },
      signal: AbortSignal.timeout(20_000),
    };
    const [code, text] = await fetch(`${form.getAttribute("action")}?handler=Editor`, request)
      .then(async (response) => [response.status, await response.text()] as const)
      .catch(() => [0, phrase("offline")] as const);

    isInConflict = code === 409;
    if (code !== 200) return tell(`${notSaved} ${code >= 500 || !text ? phrase("failed") : text}`, true);
    [confirmed, version.value] = [sent, text];
    tell(html.value === sent ? saved : unsaved);
  }

  function save(): void {
    clearTimeout(timer);
    if (!isInConflict) queue = queue.then(send);
  }

  editor.addEventListener("trix-change", () => {
    if (isInConflict) return;
    tell(unsaved);
    clearTimeout(timer);
    timer = setTimeout(save, TYPING_PAUSE_MS);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    // Only a press of the button replaces what another device has saved.
    if (isInConflict) [isInConflict, version.value] = [false, ""];
    save();
  });
  addEventListener("online", () => html.value !== confirmed && save());
  addEventListener("beforeunload", (event) => html.value !== confirmed && event.preventDefault());
}

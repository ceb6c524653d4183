import Trix from "trix";
import { Autosave } from "./autosave";

/** Puts Trix in the place of the note's textarea. */
export function replaceTextarea(form: HTMLFormElement): void {
  const textarea = form.querySelector("textarea");
  if (!textarea) return;

  // What was typed while the editor loaded, or came back refused, stays where it is.
  const wasTypedIn = textarea.value !== textarea.defaultValue;
  const wasRefused = form.querySelector("[role=alert]") !== null;
  if (wasTypedIn || wasRefused) return;

  Trix.config.toolbar.getDefaultHTML = () => form.querySelector("template")?.innerHTML ?? "";

  const html = createHtmlInput(form);
  const editor = createEditor(textarea, html);
  editor.addEventListener("trix-file-accept", (event) => event.preventDefault());
  editor.addEventListener("trix-initialize", () => new Autosave(form, html).watch(editor), { once: true });
  textarea.replaceWith(html, editor);
}

/** Trix keeps the note's HTML in this input, from which the form sends it. */
function createHtmlInput(form: HTMLFormElement): HTMLInputElement {
  const input = document.createElement("input");
  input.type = "hidden";
  input.id = "note-html";
  input.name = "html";
  input.value = form.dataset.note ?? "";
  return input;
}

function createEditor(textarea: HTMLTextAreaElement, html: HTMLInputElement): HTMLElement {
  const editor = document.createElement("trix-editor");
  editor.setAttribute("input", html.id);
  editor.id = textarea.id;
  editor.className = "note-text";
  editor.ariaLabel = textarea.labels[0]?.textContent ?? null;
  editor.ariaMultiLine = "true";
  return editor;
}

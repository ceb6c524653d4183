import Trix from "trix";
import { readDraft } from "../../../../../SharedKernel/Browser/draft-store";
import { Autosave, type NoteDraft } from "./autosave";

/** Puts Trix in the place of the note's textarea. */
export function replaceTextarea(form: HTMLFormElement): void {
  const textarea = form.querySelector("textarea");
  if (!textarea) return;

  // What was typed while the editor loaded, or came back refused, stays where it is.
  const wasTypedIn = textarea.value !== textarea.defaultValue;
  const wasRefused = "typed" in form.dataset;
  if (wasTypedIn || wasRefused) return;

  Trix.config.toolbar.getDefaultHTML = () => form.querySelector("template")?.innerHTML ?? "";

  const draft = readDraft<NoteDraft>(form.dataset.draft ?? "");
  const html = createHtmlInput(draft?.html ?? form.dataset.note ?? "");
  const editor = createEditor(textarea, html);
  editor.addEventListener("trix-file-accept", (event) => event.preventDefault());
  editor.addEventListener("trix-initialize", () => new Autosave(form, html).watch(editor, draft), { once: true });
  textarea.replaceWith(html, editor);
}

/** Trix keeps the note's HTML in this input, from which the form sends it. */
function createHtmlInput(value: string): HTMLInputElement {
  const input = document.createElement("input");
  input.type = "hidden";
  input.id = "note-html";
  input.name = "html";
  input.value = value;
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

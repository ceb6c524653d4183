import type { HtmxResponseInfo } from "htmx.org";
import { element, icon, on } from "./dom";
import { dropAllDrafts, dropDraft, readDraft, writeDraft } from "./draft-store";
import { areSame, currentValues, fill, servedValues, type Values } from "./form-values";
import { phrase } from "./toast";

/** It holds only the fields that its writer has changed, so the others follow what is stored now. */
export interface Draft {
  before: Values;
  now: Values;
  /** The fields that tell the server which version the draft was written over. */
  base: Record<string, string>;
}

/** These happen to a form. With "draft:restoring" comes the draft, for a script that must add its fields first. */
export const DraftEvent = { changed: "draft:changed", restoring: "draft:restoring", ended: "draft:ended" } as const;

// A form that is posted without htmx has a script of its own, which keeps its draft.
const FORMS = "form[data-draft][hx-post]";

const FROM_ADDRESS = "[data-from-address=true]";
const BASE = "[data-draft-base]";

// A refused form comes back holding what was typed, so what it began with is remembered by the draft's name.
const beginnings = new Map<string, Values>();

/** What each open form has last saved. One that has not changed since must leave another tab's draft alone. */
const lastSaved = new WeakMap<HTMLFormElement, string>();

function nameOf(form: HTMLFormElement): string {
  return form.dataset.draft ?? "";
}

function draftOf(form: HTMLFormElement): Draft {
  const before = beginnings.get(nameOf(form)) ?? {};
  const now = currentValues(form);

  const draft: Draft = { before: {}, now: {}, base: {} };
  for (const name of new Set([...Object.keys(before), ...Object.keys(now)])) {
    if (areSame(before[name], now[name])) continue;

    draft.before[name] = before[name] ?? [];
    draft.now[name] = now[name] ?? [];
  }
  if (Object.keys(draft.now).length === 0) return draft;

  // The form may next be opened at an address that does not fill these in.
  for (const { name, value } of form.querySelectorAll<HTMLInputElement>(FROM_ADDRESS)) {
    draft.before[name] = before[name] ?? [];
    draft.now[name] = [value];
  }
  for (const { name, value } of form.querySelectorAll<HTMLInputElement>(BASE)) draft.base[name] = value;
  return draft;
}

function save(form: HTMLFormElement): void {
  if (!lastSaved.has(form)) return;

  const draft = draftOf(form);
  const text = JSON.stringify(draft);
  if (text === lastSaved.get(form)) return;

  lastSaved.set(form, text);
  if (Object.keys(draft.now).length === 0) dropDraft(nameOf(form));
  else writeDraft(nameOf(form), draft);
}

function saveAll(): void {
  for (const form of document.querySelectorAll<HTMLFormElement>(FORMS)) save(form);
}

function end(form: HTMLFormElement): void {
  lastSaved.delete(form);
  dropDraft(nameOf(form));
  form.dispatchEvent(new Event(DraftEvent.ended, { bubbles: true }));
}

function restore(form: HTMLFormElement, draft: Draft, served: Values): void {
  // What the page's address has newly filled in, such as a point from the map, is later than the draft.
  for (const { name } of form.querySelectorAll<HTMLInputElement>(FROM_ADDRESS)) {
    if (!areSame(draft.before[name], served[name])) delete draft.now[name];
  }

  // When someone has changed the same field meanwhile, the older version makes the server show their change first.
  const isOvertaken = Object.keys(draft.now).some(
    (name) => name in served && !areSame(draft.before[name], served[name]),
  );
  if (isOvertaken && Object.values(draft.base).some(Boolean)) {
    beginnings.set(nameOf(form), { ...served, ...draft.before });
    for (const field of form.querySelectorAll<HTMLInputElement>(BASE)) field.value = draft.base[field.name] ?? "";
  }

  form.dispatchEvent(new CustomEvent<Draft>(DraftEvent.restoring, { bubbles: true, detail: draft }));
  fill(form, draft.now);
  form.prepend(noticeFor(form));
}

function noticeFor(form: HTMLFormElement): HTMLElement {
  const discard = element("button", "button", phrase("discard"));
  discard.type = "button";
  discard.onclick = () => {
    end(form);
    form.reset();
    location.reload();
  };

  const notice = element("div", "notice draft-notice", icon("history"), element("p", "", phrase("restored")), discard);
  notice.role = "status";
  return notice;
}

function watch(form: HTMLFormElement): void {
  const holdsTypedText = "typed" in form.dataset;
  if (holdsTypedText) {
    lastSaved.set(form, "");
    return;
  }

  const served = servedValues(form);
  beginnings.set(nameOf(form), served);

  const draft = readDraft<Draft>(nameOf(form));
  if (draft) restore(form, draft, served);
  lastSaved.set(form, JSON.stringify(draftOf(form)));
}

export function watchNewForms(): void {
  for (const form of document.querySelectorAll<HTMLFormElement>(FORMS)) {
    if (!lastSaved.has(form)) watch(form);
  }
}

/** A form that is taken gets a success, while one whose sign-in has ended is led to a page of the account. */
function endIfTaken(event: Event): void {
  const { xhr, requestConfig } = (event as CustomEvent<HtmxResponseInfo>).detail;
  const form = requestConfig.elt;
  if (!(form instanceof HTMLFormElement) || !form.matches(FORMS)) return;

  const next = xhr.getResponseHeader("HX-Redirect") ?? "";
  const isSuccess = xhr.status >= 200 && xhr.status < 300;
  if (isSuccess && !/^\/account\/(sign-in|unverified)/.test(next)) end(form);
}

// The map's events do not bubble, so all are caught on their way down.
for (const type of ["input", "change", "submit", "placed", "drawn", DraftEvent.changed]) {
  document.addEventListener(
    type,
    ({ target }) => {
      const form = target instanceof Element ? target.closest<HTMLFormElement>(FORMS) : null;
      if (form) save(form);
    },
    { capture: true },
  );
}

addEventListener("pagehide", saveAll);
document.addEventListener("visibilitychange", saveAll);
document.addEventListener("htmx:beforeOnLoad", endIfTaken);
document.addEventListener("htmx:afterSettle", watchNewForms);

// The server clears the device too, but not every browser obeys that, and none does without HTTPS.
on("click", "[data-clears-drafts]", dropAllDrafts);

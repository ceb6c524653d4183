import { dropDraft, writeDraft } from "../../../../../SharedKernel/Browser/draft-store";
import { phrase } from "../../../../../SharedKernel/Browser/toast";

const TYPING_PAUSE_MS = 800;
const RETRY_PAUSE_MS = 5_000;
const REQUEST_TIMEOUT_MS = 20_000;

const NO_ANSWER = 0;
const OK = 200;
const SIGN_IN_ENDED = 204;
const CONFLICT = 409;
const FIRST_SERVER_ERROR = 500;

/** The text is the note's new version after a success, and the cause after a refusal. */
interface Answer {
  status: number;
  text: string;
}

/** The text that the server has not confirmed yet, and the version that it was written over. */
export interface NoteDraft {
  html: string;
  version: string;
}

/** The form carries these texts in its data attributes, in the reader's language. */
type Progress = "unsaved" | "saving" | "saved";

/** Saves a note while it is written. It says "Saved" only when the server has confirmed the very text in the editor. */
export class Autosave {
  private readonly form: HTMLFormElement;
  private readonly html: HTMLInputElement;
  private readonly version: HTMLInputElement;
  private readonly status: HTMLElement;

  /** It is null while it is unknown what the server holds. */
  private confirmedHtml: string | null;
  private isInConflict = false;

  /** Each request waits for the one before it, whose answer has the version to send. */
  private lastRequest = Promise.resolve();
  private pauseTimer = 0;

  constructor(form: HTMLFormElement, html: HTMLInputElement) {
    this.form = form;
    this.html = html;
    this.version = form.querySelector("[name=version]") as HTMLInputElement;
    this.status = form.querySelector("[role=status]") as HTMLElement;
    this.confirmedHtml = html.value;
  }

  /** A draft is in the editor already, and is saved at once. */
  watch(editor: HTMLElement, draft: NoteDraft | null): void {
    if (draft) {
      this.confirmedHtml = null;
      this.version.value = draft.version;
      this.save();
    }

    editor.addEventListener("trix-change", () => this.saveAfterPause());
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.saveOnDemand();
    });
    addEventListener("online", () => {
      if (!this.isSaved()) this.save();
    });
    addEventListener("beforeunload", (event) => {
      if (!this.isSaved()) event.preventDefault();
    });
  }

  private isSaved(): boolean {
    return this.html.value === this.confirmedHtml;
  }

  private keepDraft(): void {
    const name = this.form.dataset.draft ?? "";
    // After a conflict, a reload must show what the other device has saved.
    if (this.isSaved() || this.isInConflict) dropDraft(name);
    else writeDraft<NoteDraft>(name, { html: this.html.value, version: this.version.value });
  }

  private saveAfterPause(): void {
    this.keepDraft();
    if (this.isInConflict) return;

    this.showProgress("unsaved");
    this.saveIn(TYPING_PAUSE_MS);
  }

  private saveIn(milliseconds: number): void {
    clearTimeout(this.pauseTimer);
    this.pauseTimer = setTimeout(() => this.save(), milliseconds);
  }

  /** Only a press of the button replaces what another device has saved. It does so by sending no version. */
  private saveOnDemand(): void {
    if (this.isInConflict) {
      this.isInConflict = false;
      this.version.value = "";
    }
    this.save();
  }

  private save(): void {
    clearTimeout(this.pauseTimer);
    if (this.isInConflict) return;

    this.lastRequest = this.lastRequest.then(() => this.send());
  }

  private async send(): Promise<void> {
    if (this.isSaved()) {
      this.showProgress("saved");
      return;
    }

    const sentHtml = this.html.value;
    this.showProgress("saving");
    this.confirmedHtml = null;

    const answer = await post(this.form);
    this.isInConflict = answer.status === CONFLICT;
    if (answer.status !== OK) {
      this.showFailure(answer);
      this.keepDraft();
      // A weak signal comes back without any "online" event.
      if (answer.status === NO_ANSWER) this.saveIn(RETRY_PAUSE_MS);
      return;
    }

    this.confirmedHtml = sentHtml;
    this.version.value = answer.text;
    this.keepDraft();
    this.showProgress(this.isSaved() ? "saved" : "unsaved");
  }

  private showProgress(progress: Progress): void {
    this.status.textContent = this.form.dataset[progress] ?? "";
    this.status.className = "hint";
  }

  private showFailure(answer: Answer): void {
    const hasCause = answer.status < FIRST_SERVER_ERROR && answer.text !== "";
    const otherCause = answer.status === SIGN_IN_ENDED ? this.form.dataset.signInEnded : phrase("failed");
    const cause = hasCause ? answer.text : otherCause;
    this.status.textContent = `${this.form.dataset.notSaved ?? ""} ${cause}`;
    this.status.className = "field-error";
  }
}

async function post(form: HTMLFormElement): Promise<Answer> {
  try {
    const url = new URL(form.getAttribute("action") ?? "", location.href);
    url.searchParams.set("handler", "Editor");
    const response = await fetch(url, {
      method: "POST",
      body: new FormData(form),
      // With this header a refusal comes back as plain text, and not as a whole page.
      headers: { "HX-Request": "true" },
      signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    });
    return { status: response.status, text: await response.text() };
  } catch {
    return { status: NO_ANSWER, text: phrase("offline") };
  }
}

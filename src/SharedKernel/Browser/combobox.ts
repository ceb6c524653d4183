import { element, icon } from "./dom";

export interface Choice {
  label: string;
  detail: string | null;
  icon: string;
  /** It goes into the field, unless the choice has a page to open. */
  text: string;
  url: string | null;
}

const TYPING_PAUSE_MS = 120;
const NONE = -1;

/** Offers choices under a text field, by the ARIA pattern of a combobox. The focus stays in the field. */
export class Combobox {
  private readonly list = element("div", "combobox-list");
  private choices: Choice[] = [];
  private active = NONE;
  private request = new AbortController();
  private pauseTimer = 0;

  constructor(
    private readonly field: HTMLInputElement,
    private readonly findChoices: (signal: AbortSignal) => Promise<Choice[]>,
  ) {}

  start(): void {
    const { field, list } = this;
    list.id = `${field.id}-choices`;
    list.role = "listbox";
    list.ariaLabel = document.documentElement.lang === "bg" ? "Предложения" : "Suggestions";
    field.role = "combobox";
    field.ariaAutoComplete = "list";
    field.setAttribute("aria-controls", list.id);
    field.after(element("div", "combobox-anchor", list));
    this.show([]);

    field.addEventListener("input", (event) => {
      if (event.isTrusted) this.askSoon();
    });
    field.addEventListener("keydown", (event) => this.onKey(event));
    field.addEventListener("blur", () => this.close());
    field.form?.addEventListener("submit", () => this.close());

    // A press on the list must not take the focus, which would close it before the click.
    list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  private askSoon(): void {
    this.cancel();
    this.activate(NONE);
    const { signal } = this.request;
    this.pauseTimer = setTimeout(async () => {
      // Without a signal there are just no choices, and the field works as before.
      const choices = await this.findChoices(signal).catch(() => []);
      if (!signal.aborted) this.show(choices);
    }, TYPING_PAUSE_MS);
  }

  private cancel(): void {
    clearTimeout(this.pauseTimer);
    this.request.abort();
    this.request = new AbortController();
  }

  private close(): void {
    this.cancel();
    this.show([]);
  }

  private show(choices: Choice[]): void {
    this.choices = choices;
    this.list.replaceChildren(...choices.map((choice, index) => this.optionOf(choice, index)));
    this.list.hidden = choices.length === 0;
    this.field.ariaExpanded = `${choices.length > 0}`;
    this.activate(NONE);
  }

  private optionOf(choice: Choice, index: number): HTMLElement {
    const words = element("span", "", choice.label, " ", element("span", "hint", choice.detail ?? ""));
    const option = element("div", "", icon(choice.icon), words);
    option.id = `${this.list.id}-${index}`;
    option.role = "option";
    option.onclick = () => this.choose(choice);
    return option;
  }

  private activate(index: number): void {
    this.active = index;
    for (const [position, option] of [...this.list.children].entries()) option.ariaSelected = `${position === index}`;

    const option = this.list.children[index];
    option?.scrollIntoView({ block: "nearest" });
    if (option) this.field.setAttribute("aria-activedescendant", option.id);
    else this.field.removeAttribute("aria-activedescendant");
  }

  private onKey(event: KeyboardEvent): void {
    const count = this.choices.length;
    const chosen = this.choices[this.active];
    if (count === 0) return;

    if (event.key === "ArrowDown") this.activate((this.active + 1) % count);
    else if (event.key === "ArrowUp") this.activate(this.active <= 0 ? count - 1 : this.active - 1);
    else if (event.key === "Escape") this.close();
    else if (event.key === "Enter" && chosen) this.choose(chosen);
    else return;

    event.preventDefault();
  }

  private choose({ text, url }: Choice): void {
    this.close();
    if (url) {
      location.assign(new URL(url).pathname);
      return;
    }

    this.field.value = text;
    for (const type of ["input", "change"]) this.field.dispatchEvent(new Event(type, { bubbles: true }));
  }
}

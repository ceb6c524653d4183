type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** A form's values by the names of its fields. A box that is not ticked has none. */
export type Values = Record<string, string[]>;

function controlsOf(form: HTMLFormElement): Control[] {
  const controls = form.querySelectorAll<Control>("input[name], textarea[name], select[name]");
  return [...controls].filter(isDrafted);
}

function isDrafted(control: Control): boolean {
  if (control.type === "hidden") return "drafted" in control.dataset;

  return control.type !== "password" && control.type !== "file";
}

function isBox(control: Control): control is HTMLInputElement {
  return control.type === "checkbox" || control.type === "radio";
}

function valuesBy(form: HTMLFormElement, read: (control: Control) => string[]): Values {
  const values: Values = {};
  for (const control of controlsOf(form)) values[control.name] = [...(values[control.name] ?? []), ...read(control)];
  return values;
}

export function currentValues(form: HTMLFormElement): Values {
  return valuesBy(form, (control) => (isBox(control) && !control.checked ? [] : [control.value]));
}

/** Gives what the server put in the form. After Back, the browser may have filled in something else already. */
export function servedValues(form: HTMLFormElement): Values {
  return valuesBy(form, (control) => {
    if (isBox(control)) return control.defaultChecked ? [control.value] : [];
    if (!(control instanceof HTMLSelectElement)) return [control.defaultValue.replaceAll("\r\n", "\n")];

    const options = [...control.options];
    const served = options.find((option) => option.defaultSelected) ?? options[0];
    return [served?.value ?? ""];
  });
}

export function areSame(one: string[] = [], other: string[] = []): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** Fills the fields that have a value here, as if by typing, and unfolds them. */
export function fill(form: HTMLFormElement, values: Values): void {
  for (const control of controlsOf(form)) {
    const wanted = values[control.name];
    if (!wanted || control.type === "hidden") continue;

    if (isBox(control)) control.checked = wanted.includes(control.value);
    else control.value = wanted[0] ?? "";

    control.closest("details")?.toggleAttribute("open", true);
    control.dispatchEvent(new Event("input"));
  }
}

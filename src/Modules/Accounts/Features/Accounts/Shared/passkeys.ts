import {
  browserSupportsWebAuthn,
  type PublicKeyCredentialRequestOptionsJSON,
  startAuthentication,
  startRegistration,
  WebAuthnError,
} from "@simplewebauthn/browser";
import { on } from "../../../../../SharedKernel/Browser/dom";
import { loadJson } from "../../../../../SharedKernel/Browser/requests";
import { say } from "../../../../../SharedKernel/Browser/toast";

interface Prompt {
  challenge: string;
  options: PublicKeyCredentialRequestOptionsJSON;
}

/** The values for the form's hidden inputs, by their names. */
type Fields = Record<string, string>;

async function createPasskey(creationOptions: string): Promise<Fields> {
  const credential = await startRegistration({ optionsJSON: JSON.parse(creationOptions) });
  return { credential: JSON.stringify(credential) };
}

/** Gives null when the site cannot be reached. */
async function provePasskey(): Promise<Fields | null> {
  const prompt = await loadJson<Prompt>(new Request("/api/v1/auth/passkey/options", { method: "POST" }));
  if (!prompt) return null;

  const credential = await startAuthentication({ optionsJSON: prompt.options });
  return { challenge: prompt.challenge, credential: JSON.stringify(credential) };
}

function submit(form: HTMLFormElement, fields: Fields): void {
  for (const [name, value] of Object.entries(fields)) {
    form.querySelector(`[name=${name}]`)?.setAttribute("value", value);
  }
  form.requestSubmit();
}

function isUnsupported(error: unknown): boolean {
  const isWrongHost = error instanceof WebAuthnError && error.name === "SecurityError";
  return isWrongHost || !browserSupportsWebAuthn();
}

on("click", "[data-passkey]", async (button) => {
  const form = button.closest("form");
  const { passkey: creationOptions, cancelled = "", unsupported = "" } = button.dataset;

  button.ariaBusy = "true";
  try {
    const fields = creationOptions ? await createPasskey(creationOptions) : await provePasskey();
    if (form && fields) submit(form, fields);
  } catch (error) {
    say(isUnsupported(error) ? unsupported : cancelled);
  } finally {
    button.ariaBusy = null;
  }
});

// Enter in the name field would send the form before the device has answered, so it presses the button instead.
on("keydown", "form:has([data-passkey]) input", (input, event) => {
  if (event.key !== "Enter") return;

  event.preventDefault();
  input.closest("form")?.querySelector<HTMLElement>("[data-passkey]")?.click();
});

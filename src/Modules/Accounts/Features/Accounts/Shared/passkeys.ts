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

/** The fields that the device's answer fills, or null when the site cannot be reached. */
async function askDevice(creationOptions: string | undefined): Promise<Record<string, string> | null> {
  if (creationOptions) {
    return { credential: JSON.stringify(await startRegistration({ optionsJSON: JSON.parse(creationOptions) })) };
  }
  const prompt = await loadJson<Prompt>(new Request("/api/v1/auth/passkey/options", { method: "POST" }));
  const credential = prompt && (await startAuthentication({ optionsJSON: prompt.options }));
  return prompt && { challenge: prompt.challenge, credential: JSON.stringify(credential) };
}

on("click", "[data-passkey]", async (button) => {
  const form = button.closest("form");
  const { passkey, cancelled = "", unsupported = "" } = button.dataset;
  button.ariaBusy = "true";
  try {
    const fields = await askDevice(passkey);
    for (const [name, value] of Object.entries(fields ?? {}))
      form?.querySelector(`[name=${name}]`)?.setAttribute("value", value);
    if (fields) form?.requestSubmit();
  } catch (error) {
    const isWrongHost = error instanceof WebAuthnError && error.name === "SecurityError";
    say(isWrongHost || !browserSupportsWebAuthn() ? unsupported : cancelled);
  } finally {
    button.ariaBusy = null;
  }
});

// Enter in the name field would send the form before the device has answered.
on("keydown", "form:has([data-passkey]) input", (input, event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  input.closest("form")?.querySelector<HTMLElement>("[data-passkey]")?.click();
});

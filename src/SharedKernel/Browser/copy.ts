import { on } from "./dom";
import { phrase, say } from "./toast";

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    say(phrase("copied"));
  } catch {
    // Browsers keep the clipboard from pages that are served without HTTPS.
    prompt(phrase("copyByHand"), text);
  }
}

on("click", "[data-copy]", (button) => copy(button.dataset.copy ?? ""));

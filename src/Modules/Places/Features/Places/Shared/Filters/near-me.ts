import { askPosition } from "../position";
import { closePanel, refilter } from "./filters";

// About 100 m: enough to sort by, and a shared link does not give away a doorstep.
const DECIMALS = 3;

function setUp(panel: HTMLElement, near: HTMLSelectElement, status: HTMLElement): void {
  const own = new Option(near.dataset.ownPosition);

  async function locate(): Promise<void> {
    const before = near.value;
    status.textContent = status.dataset.locating ?? "";
    const position = await askPosition();
    status.textContent = position ? "" : (status.dataset.refused ?? "");
    // A town that was picked while the device was searching stands.
    if (!position || near.value !== before) return;

    own.value = `${position.latitude.toFixed(DECIMALS)},${position.longitude.toFixed(DECIMALS)}`;
    near.add(own, 1);
    own.selected = true;
    if (panel instanceof HTMLDetailsElement) closePanel(panel);
    refilter();
  }

  panel.querySelector("[data-locate]")?.addEventListener("click", locate);
  panel.addEventListener("toggle", () => {
    if (panel.hasAttribute("open") && !near.value) locate();
  });
}

const panel = document.querySelector<HTMLElement>("#near-me");
const near = panel?.querySelector<HTMLSelectElement>("[name=near]");
const status = panel?.querySelector<HTMLElement>("[role=status]");
if (panel && near && status) setUp(panel, near, status);

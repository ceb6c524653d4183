import { askPosition } from "../position";
import { closePanel, refilter } from "./filters";

// Three decimals are about 100 m. That is enough to sort by, and a shared link does not give away a doorstep.
const DECIMALS = 3;

function setUp(panel: HTMLElement, near: HTMLInputElement, status: HTMLElement): void {
  const { locating = "", refused = "" } = status.dataset;

  function choose({ latitude, longitude }: GeolocationCoordinates): void {
    near.value = `${latitude.toFixed(DECIMALS)},${longitude.toFixed(DECIMALS)}`;

    if (panel instanceof HTMLDetailsElement) closePanel(panel);
    refilter();
  }

  async function locate(): Promise<void> {
    const chosenBefore = near.value;
    status.textContent = locating;
    const position = await askPosition();
    status.textContent = position ? "" : refused;

    // A town that was typed while the device was searching stays chosen.
    if (position && near.value === chosenBefore) choose(position);
  }

  panel.querySelector("[data-locate]")?.addEventListener("click", locate);
  panel.addEventListener("toggle", () => {
    if (panel.hasAttribute("open") && !near.value) locate();
  });
}

const panel = document.querySelector<HTMLElement>("#near-me");
const near = panel?.querySelector<HTMLInputElement>("[name=near]");
const status = panel?.querySelector<HTMLElement>("[role=status]");
if (panel && near && status) setUp(panel, near, status);

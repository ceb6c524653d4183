import { askPosition } from "../position";
import { closePanel, refilter } from "./filters";

// Three decimals are about 100 m. That is enough to sort by, and a shared link does not give away a doorstep.
const DECIMALS = 3;

// The visitor's own position stands right after "Pick a town".
const OWN_OPTION_INDEX = 1;

function setUp(panel: HTMLElement, near: HTMLSelectElement, status: HTMLElement): void {
  const { locating = "", refused = "" } = status.dataset;
  const ownOption = new Option(near.dataset.ownPosition);

  function choose({ latitude, longitude }: GeolocationCoordinates): void {
    ownOption.value = `${latitude.toFixed(DECIMALS)},${longitude.toFixed(DECIMALS)}`;
    near.add(ownOption, OWN_OPTION_INDEX);
    ownOption.selected = true;

    if (panel instanceof HTMLDetailsElement) closePanel(panel);
    refilter();
  }

  async function locate(): Promise<void> {
    const chosenBefore = near.value;
    status.textContent = locating;
    const position = await askPosition();
    status.textContent = position ? "" : refused;

    // A town that was picked while the device was searching stays chosen.
    if (position && near.value === chosenBefore) choose(position);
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

import { type Draft, DraftEvent } from "../../../../../../SharedKernel/Browser/drafts";
import { addPhoto, markUnsent, UNSENT_FIELD } from "./photo-upload";
import { forget, forgetStale, readUnsent } from "./unsent-photos";

// It stands for the photo's id in the template of a row.
const PLACEHOLDER = "PHOTO_ID";

function rowOf(list: HTMLElement, id: string): HTMLElement | null {
  return list.querySelector(`[name=photo][value="${CSS.escape(id)}"]`)?.closest("li") ?? null;
}

/** Makes the row of an upload without asking the server, so that a lost signal cannot lose it. */
function createRow(id: string, thumbnail: string): HTMLElement | null {
  const template = document.querySelector<HTMLTemplateElement>("#photo-row-template");
  const row = template?.content.firstElementChild?.cloneNode(true);
  if (!(row instanceof HTMLElement)) return null;

  for (const control of row.querySelectorAll<HTMLInputElement>("[name]")) {
    control.name = control.name.replace(PLACEHOLDER, id);
    control.value = control.name.startsWith("thumbnail.") ? thumbnail : control.value.replace(PLACEHOLDER, id);
  }
  row.querySelector("img")?.setAttribute("src", thumbnail);
  return row;
}

/** A photo that someone has added to the place meanwhile stays, and one that they have removed stays away. */
function restoreRows(list: HTMLElement, { before, now }: Draft): void {
  const { photo: ids } = now;
  const { photo: earlierIds = [] } = before;
  if (!ids) return;

  for (const removedId of earlierIds.filter((id) => !ids.includes(id))) rowOf(list, removedId)?.remove();

  const rows = ids.map((id) => {
    const thumbnail = now[`thumbnail.${id}`]?.[0];
    return rowOf(list, id) ?? (thumbnail ? createRow(id, thumbnail) : null);
  });
  list.prepend(...rows.filter((row) => row !== null));
}

/** The draft goes on naming each photo while its file is being read, so that a quick reload does not drop it. */
async function resumeUploads(list: HTMLElement, { now }: Draft): Promise<void> {
  const form = list.closest("form") as HTMLFormElement;
  const marks = (now[UNSENT_FIELD] ?? []).map(markUnsent);
  form.append(...marks);

  for (const mark of marks) {
    const file = await readUnsent(mark.value);
    mark.remove();
    if (file) addPhoto(file, list, form, mark.value);
  }
}

document.addEventListener(DraftEvent.restoring, (event) => {
  const list = (event.target as HTMLElement).querySelector<HTMLElement>("#photo-rows");
  if (!list) return;

  const draft = (event as CustomEvent<Draft>).detail;
  restoreRows(list, draft);
  resumeUploads(list, draft);
});

document.addEventListener(DraftEvent.ended, ({ target }) => {
  const marks = (target as HTMLElement).querySelectorAll<HTMLInputElement>(`[name=${UNSENT_FIELD}]`);
  for (const mark of marks) forget(mark.value);
});

if (document.getElementById("photo-rows")) forgetStale();

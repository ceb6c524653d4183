/** Listens on the document, so that it also holds for elements that htmx adds later. */
export function on<EventName extends keyof DocumentEventMap>(
  type: EventName,
  selector: string,
  listener: (target: HTMLElement, event: DocumentEventMap[EventName]) => void,
): void {
  document.addEventListener(type, (event) => {
    if (!(event.target instanceof Element)) return;

    const target = event.target.closest<HTMLElement>(selector);
    if (target) listener(target, event);
  });
}

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.className = className;
  created.append(...children);
  return created;
}

export function icon(name: string): HTMLElement {
  return element("span", `icon icon-${name}`);
}

export function loadStyles(href: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const link = document.createElement("link");
    link.rel = "stylesheet";
    link.href = href;
    link.onload = resolve;
    link.onerror = reject;
    document.head.append(link);
  });
}

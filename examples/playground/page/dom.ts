// Finding and making elements. Strings become text nodes, and nothing is ever parsed as HTML.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found as T;
}

export function element(
  tag: string,
  className: string,
  ...children: (Node | string)[]
): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export const count = (value: number): string => value.toLocaleString('en');

/** To two significant digits, or to a whole number if that has more. */
export const rounded = (value: number): string =>
  value < 10 ? value.toPrecision(2) : count(Math.round(value));

export const duration = (milliseconds: number): string =>
  milliseconds < 1000 ? `${rounded(milliseconds)} ms` : `${rounded(milliseconds / 1000)} s`;

/** Makes a link save `pem` as a file. */
export function linkToPem(link: HTMLAnchorElement, name: string, pem: string): void {
  URL.revokeObjectURL(link.href);
  link.href = URL.createObjectURL(new Blob([pem], { type: 'application/x-pem-file' }));
  link.download = name;
}

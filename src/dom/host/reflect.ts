/** For the properties of a form control that the browser reads from the attribute. */
export function reflect(element: Element, name: string, value: string | null | undefined): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

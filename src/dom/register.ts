/** Registers a tag, unless there is no page, or the name is taken: by an earlier copy of this script, or by another. */
export function define(tag: string, element: CustomElementConstructor): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  if (registry && !registry.get(tag)) registry.define(tag, element);
}

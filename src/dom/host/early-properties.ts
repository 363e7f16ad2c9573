function hasSetter(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  return descriptor ? !!descriptor.set : hasSetter(Object.getPrototypeOf(prototype) as object | null, name);
}

/** A property that was set before the tag was defined hides the accessor of the same name. This sets it again. */
export function adoptEarlyProperties(element: HTMLElement): void {
  const prototype = Object.getPrototypeOf(element) as object;
  for (const name of Object.keys(element)) {
    if (!(name in prototype) || !hasSetter(prototype, name)) continue;
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}

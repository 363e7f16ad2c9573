interface Accessed {
  read(name: string): unknown;
  write(name: string, value: unknown): void;
}

/** JSX has its own name for `for`. A framework may also look for a property with the very name of that attribute. */
const OTHER_NAMES: Partial<Record<string, string[]>> = { for: ['htmlFor', 'htmlfor'] };

/** Gives a class a property for each of its attributes that it has none for. One that is not given reads as `null`. */
export function addAccessors(prototype: object, names: string[]): void {
  for (const name of names) {
    for (const property of [name, ...(OTHER_NAMES[name] ?? [])]) {
      if (property in prototype) continue;
      Object.defineProperty(prototype, property, {
        configurable: true,
        get(this: Accessed) {
          return this.read(name) ?? null;
        },
        set(this: Accessed, value: unknown) {
          this.write(name, value);
        },
      });
    }
  }
}

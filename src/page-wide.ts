// A page may load the library twice, as a module and as the classic script, with some tags defined by each.

/**
 * Copies with the same number share their signals and their registry, and so work on each other's items as on their
 * own. Raise it with every release: a copy with another number is a stranger, whose elements get a message.
 */
const KEY = Symbol.for('bezier-elements.3');

/** The one value of this name in the page. The first copy that asks for it makes it. */
export function pageWide<T>(name: string, make: () => T): T {
  // eslint-disable-next-line no-restricted-globals -- Node has it too.
  const values = ((globalThis as { [KEY]?: Record<string, unknown> })[KEY] ??= {});
  return (values[name] ??= make()) as T;
}

// The stored format, which docs/exercises.md describes. Storage may be blocked, full, or hold anything at all.

const VERSION = 1;
/** Under one id. The frames of the embed page share theirs, and so do the outputs of a notebook. */
const MOST_ENTRIES = 50;

/** The reader's work on one markup. */
export interface Entry {
  markup: string;
  changes?: unknown;
  own?: unknown;
}

const keyOf = ({ ownerDocument, id }: Element): string =>
  `bezier-elements:${ownerDocument.location?.pathname}#${id}`;

const storageOf = ({ ownerDocument }: Element): Storage => ownerDocument.defaultView!.localStorage;

/** The newest comes first. */
function entriesOf(element: Element): Entry[] {
  try {
    const { version, entries } = JSON.parse(storageOf(element).getItem(keyOf(element))!) as Record<
      string,
      unknown
    >;
    return version === VERSION
      ? (entries as Entry[]).filter((entry) => typeof entry?.markup === 'string')
      : [];
  } catch {
    return [];
  }
}

export const load = (element: Element, markup: string): Entry | undefined =>
  entriesOf(element).find((entry) => entry.markup === markup);

/** Without `work`, it forgets. */
export function save(element: Element, markup: string, work?: Omit<Entry, 'markup'>): void {
  const others = entriesOf(element).filter((entry) => entry.markup !== markup);
  const entries = (work ? [{ markup, ...work }, ...others] : others).slice(0, MOST_ENTRIES);
  try {
    if (entries.length)
      storageOf(element).setItem(keyOf(element), JSON.stringify({ version: VERSION, entries }));
    else storageOf(element).removeItem(keyOf(element));
  } catch {
    // The work stays on the screen all the same.
  }
}

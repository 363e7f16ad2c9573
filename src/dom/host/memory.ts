// What the feature `remember` brings.
import type { Figure } from '../../model/figure.js';
import type { Item } from '../../model/item.js';
import { Slot } from '../../registry.js';

/** What an element keeps besides the reader's changes of a figure. */
export interface OwnWork {
  /** As plain data; nothing while there is none. */
  save(): unknown;
  /** It may be given anything. */
  restore(saved: unknown): void;
}

export interface Remembering {
  element: HTMLElement;
  item: Item;
  /** The one whose changes are kept. */
  figure: Figure;
  own?: OwnWork;
}

export interface Memory {
  /** Before each drawing: brings stored work back, or stores the present. */
  update(host: Remembering): void;
  /** Until the reader's next change. */
  forget(host: Remembering): void;
}

export const memory = new Slot<Memory>('memory');

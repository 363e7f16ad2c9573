// What a plot offers the reader's hands. Pointer and keyboard both work on this, and know nothing of figures.
import type { Point } from '../geometry/vector.js';

export interface Handle {
  name: string;
  /** A `handle` is the CSS part of that name. A `mark` cannot be moved, only focused. */
  kind: 'handle' | 'tip' | 'sweep' | 'mark';
  /** The figure's point that it stands for. */
  point?: number;
  /** Makes it a slider. */
  range?: { now: number; min: number; max: number; text: string };
  /** Takes it to a pixel. */
  move?(to: Point): void;
  /** One arrow key: `direction` is in pixels' axes, and `far` is Shift. */
  nudge?(direction: Point, far: boolean): void;
  /** Called once when a drag or key press starts on it. */
  grab?(): void;
  remove?(): void;
}

export interface Board {
  /** Where the handles are, in pixels. */
  places: Point[];
  handleAt(index: number): Handle;
  /** Too many for each to have an element; only the current one does. */
  crowded?: boolean;
  /** Changes between these two are one edit. */
  begin(): void;
  end(): void;
  travel?(direction: 'undo' | 'redo'): void;
  /** Shows which of the figure's points the reader is on. */
  highlight?(point?: number): void;
  /** The handle that a mouse takes at a pixel away from all handles. */
  handleNear?(pixel: Point): number | undefined;
  /** The figure's point that a pixel away from any handle stands for. */
  pointNear?(pixel: Point): number | undefined;
  /** Adds a point at a pixel, or after a handle, and returns its handle. */
  add?(where: Point | number): number | undefined;
  /** Turns a view in space by so many degrees, and says where it is now. */
  turn?(by: Point): string;
}

/** How near a mouse has to be to a handle, in pixels. */
export const REACH = 14;

export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Keeps a key that the figure has used from the page: a slide deck would turn on it. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** As `consume`, for the keys that a native control uses itself. */
export function keepControlKeys(event: KeyboardEvent): void {
  const { localName, type } = event.target as HTMLInputElement;
  const used =
    type === 'text'
      ? /^(?!Tab|Escape)/
      : type === 'range'
        ? /^(Arrow|Page|Home|End)/
        : /^(button|summary)$/.test(localName) && /^( |Enter)$/;
  if (used && used.test(event.key)) event.stopPropagation();
}

// What all keyboard input shares.
import type { Point } from '../../geometry/vector.js';
import type { Editor } from '../../plot/editor.js';

export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const SLIDER_KEYS = [...Object.keys(ARROWS), 'PageUp', 'PageDown', 'Home', 'End'];

/** Keeps a key that the figure has used from the page: a slide deck would turn on it. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

function usesKey({ localName, type }: HTMLInputElement, key: string): boolean {
  if (type === 'text' || type === 'textarea') return key !== 'Tab' && key !== 'Escape';
  if (type === 'range') return SLIDER_KEYS.includes(key);
  return (localName === 'button' || localName === 'summary') && (key === ' ' || key === 'Enter');
}

/** As `consume`, for the keys that a native control uses itself. */
export function keepControlKeys(event: KeyboardEvent): void {
  if (usesKey(event.target as HTMLInputElement, event.key)) event.stopPropagation();
}

/** On a layout without Latin letters, a shortcut goes by the place of its key, as the browser's own do. */
const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[ -~]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase();

/** Undo and redo, by their usual keys. Returns whether the event was one of them. */
export function pressUndoKey(editor: Editor, event: KeyboardEvent): boolean {
  const key = letterOf(event);
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey && (key === 'z' || key === 'y');
  if (!isShortcut || !editor.mayUndo) return false;
  consume(event);
  editor.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  return true;
}

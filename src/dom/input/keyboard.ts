import { clamp, scale } from '../../geometry/vector.js';
import type { HandleFocus } from './handle-focus.js';
import { ARROWS, consume, pressUndoKey } from './keys.js';

const DEGREES_PER_KEY = 5;
const ADDING = ['Enter', 'Insert', '+'];

/** What a key does while a handle has the focus, if anything. */
function onHandle(focus: HandleFocus, { key, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const { current } = focus;
  const { places, handleAt, add } = focus.handles!;
  const { nudge, move, remove, range } = handleAt(current);
  const direction = ARROWS[key];
  if (direction && nudge) return () => focus.act(() => nudge(direction, shiftKey));
  if (range && move && (key === 'Home' || key === 'End')) {
    return () => focus.act(() => range.set(key === 'Home' ? range.min : range.max));
  }
  const jump = direction
    ? direction[0] + direction[1]
    : { PageDown: 1, PageUp: -1, End: Infinity, Home: -Infinity }[key];
  if (jump) {
    return () => {
      focus.announcing = !!focus.handles!.crowded;
      focus.select(clamp(current + jump, 0, places.length - 1));
    };
  }
  if (remove && (key === 'Delete' || key === 'Backspace')) return () => focus.remove();
  if (add && ADDING.includes(key)) return () => focus.add(current);
  if (move && (key === 'Enter' || key === ' ')) return () => focus.togglePicked(current);
  if (focus.picked && key === 'Escape') return () => focus.togglePicked(current);
  return undefined;
}

/** What a key does while the plot itself has the focus, if anything. */
function onBackground(focus: HandleFocus, { key, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const { turn, add, places, choosePatch } = focus.handles!;
  const direction = ARROWS[key];
  if (direction && turn) {
    return () => (focus.announcement = turn(scale(direction, DEGREES_PER_KEY * (shiftKey ? 3 : 1))));
  }
  const step = { PageDown: 1, PageUp: -1 }[key];
  if (step && choosePatch) return () => (focus.announcement = choosePatch(step) ?? '');
  if (add && ADDING.includes(key)) return () => focus.add(places.length);
  return undefined;
}

/** Keys on a plot. Those that it uses go no further; all others are left to the page. */
export function pressKey(focus: HandleFocus, event: KeyboardEvent): void {
  const { target } = focus;
  if (!target || pressUndoKey(target.editor, event) || event.ctrlKey || event.metaKey || event.altKey) return;
  const action = ((event.target as Element).matches('.grip') ? onHandle : onBackground)(focus, event);
  if (!action) return;
  consume(event);
  action();
}

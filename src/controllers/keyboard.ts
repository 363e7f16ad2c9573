import { clamp, scale } from '../geometry/vector.js';
import { ARROWS, consume } from './board.js';
import type { Hands } from './hands.js';

const DEGREES_PER_KEY = 5;
const ADDING = ['Enter', 'Insert', '+'];

/** Undo and redo, by their usual keys. Returns whether the event was one of them. */
export function travelKey(event: KeyboardEvent, travel?: (direction: 'undo' | 'redo') => void): boolean {
  const key = event.key.toLowerCase();
  if (!travel || !(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y'))
    return false;
  consume(event);
  travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  return true;
}

/** What a key does while a handle has the focus, if anything. */
function onHandle(hands: Hands, { key, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const { current } = hands;
  const { places, handleAt, add } = hands.board!;
  const { nudge, move, remove } = handleAt(current);
  const direction = ARROWS[key];
  if (direction && nudge) return () => hands.act(() => nudge(direction, shiftKey));
  const jump = direction
    ? direction[0] + direction[1]
    : { PageDown: 1, PageUp: -1, End: Infinity, Home: -Infinity }[key];
  if (jump) {
    return () => {
      hands.announcing = !!hands.board!.crowded;
      hands.select(clamp(current + jump, 0, places.length - 1));
    };
  }
  if (remove && (key === 'Delete' || key === 'Backspace')) return () => hands.remove();
  if (add && ADDING.includes(key)) return () => hands.add(current);
  if (move && (key === 'Enter' || key === ' ')) return () => hands.select(current, !hands.picked);
  if (hands.picked && key === 'Escape') return () => hands.drop();
  return undefined;
}

/** What a key does while the plot itself has the focus, if anything. */
function onBackground(hands: Hands, { key, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const { turn, add, places } = hands.board!;
  const direction = ARROWS[key];
  if (direction && turn) {
    return () => (hands.announcement = turn(scale(direction, DEGREES_PER_KEY * (shiftKey ? 3 : 1))));
  }
  if (add && ADDING.includes(key)) return () => hands.add(places.length);
  return undefined;
}

/** Keys on a board. Those that it uses go no further; all others are left to the page. */
export function pressKey(hands: Hands, event: KeyboardEvent): void {
  if (!hands.board || travelKey(event, hands.board.travel) || event.ctrlKey || event.metaKey || event.altKey)
    return;
  const action = ((event.target as Element).matches('.grip') ? onHandle : onBackground)(hands, event);
  if (!action) return;
  consume(event);
  action();
}

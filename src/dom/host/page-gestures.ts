// Keeps the page's own gestures from taking over one that is meant for an element.
import { windowOf } from './window.js';

/** A slide deck would take these for a swipe. Stopping them leaves scrolling alone. */
const TOUCH_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'touchstart', 'touchmove', 'touchend'];
/** Where a drag means something. */
const DRAGGED = '.spatial, .drawable, .grip, input';

function keepTouch(event: Event): void {
  if (((event as PointerEvent).pointerType ?? 'touch') === 'touch') event.stopPropagation();
}

/** Inside a `draggable` parent, the browser would start to drag that and cancel the pointer. */
function keepDrag({ target }: Event): void {
  const element = target as Element;
  if (!element.closest(DRAGGED)) return;
  const pressed = new AbortController();
  const options = { capture: true, signal: pressed.signal };
  const view = windowOf(element);
  view.addEventListener('dragstart', (event) => event.preventDefault(), options);
  for (const type of ['pointerup', 'pointercancel'])
    view.addEventListener(type, () => pressed.abort(), options);
}

/** Doing it again is harmless. */
export function keepGestures(root: EventTarget): void {
  for (const type of TOUCH_EVENTS) root.addEventListener(type, keepTouch, { passive: true });
  root.addEventListener('pointerdown', keepDrag, { capture: true, passive: true });
}

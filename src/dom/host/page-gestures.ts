// Keeps the page's own gestures from taking over one that is meant for an element.
import { windowOf } from './window.js';

/** A slide deck would take these for a swipe. Stopping them leaves scrolling alone. */
const TOUCH_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'touchstart', 'touchmove', 'touchend'];
/** Where a drag means something. */
const DRAGGED = '.spatial, .drawable, .grip, input';

/** The reveal.js deck that an element is in. */
export const deckOf = (element: Element): Element | null => element.closest('.reveal');

/** It aborts when the pointer that is down lets go. */
function untilRelease(element: Element): AbortSignal {
  const pressed = new AbortController();
  for (const type of ['pointerup', 'pointercancel'])
    windowOf(element).addEventListener(type, () => pressed.abort(), {
      capture: true,
      signal: pressed.signal,
    });
  return pressed.signal;
}

const stop = (event: Event) => event.stopPropagation();

function keepTouch(event: Event): void {
  if (((event as PointerEvent).pointerType ?? 'touch') === 'touch') stop(event);
}

/** Inside a `draggable` parent, the browser would start to drag that and cancel the pointer. */
function keepDrag({ target }: Event): void {
  const element = target as Element;
  if (!element.closest(DRAGGED)) return;
  const options = { capture: true, signal: untilRelease(element) };
  windowOf(element).addEventListener('dragstart', (event) => event.preventDefault(), options);
}

/** A clicker sends keys, which have to reach the deck. So a pointer leaves the focus only in a field for text. */
function giveFocusBack({ currentTarget }: Event): void {
  const root = currentTarget as ShadowRoot;
  if (!deckOf(root.host)) return;
  const blur = () => {
    // A point that was picked up and a menu that was opened wait for the next click all the same.
    root.addEventListener('focusout', stop, true);
    root.querySelector<HTMLElement>(':focus:not([type=text], textarea, select)')?.blur();
    root.removeEventListener('focusout', stop, true);
  };
  // The click follows the release, and moves the focus once more.
  untilRelease(root.host).addEventListener('abort', () => setTimeout(blur));
  root.addEventListener('click', (click) => (click as MouseEvent).detail && setTimeout(blur), {
    once: true,
    capture: true,
  });
}

/** Doing it again is harmless. */
export function keepGestures(root: EventTarget): void {
  for (const type of TOUCH_EVENTS) root.addEventListener(type, keepTouch, { passive: true });
  for (const listener of [keepDrag, giveFocusBack])
    root.addEventListener('pointerdown', listener, { capture: true, passive: true });
}

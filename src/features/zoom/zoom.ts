// The reader's zooming and panning of one plot.
import { ARROWS, consume } from '../../dom/input/keys.js';
import type { AddonHost } from '../../figures/addons.js';
import { centroid, distance, scale, subtract } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import { RULES } from '../../model/origins.js';
import { REACH } from '../../plot/handles.js';
import { movedBy, through, WHOLE, zoomedBy } from './lens.js';
import type { Lens } from './lens.js';

/** The factor of a button or a key, and that of a pixel of the wheel. */
export const STEP = 1.5;
const WHEEL = { perPixel: 1.01, mostPixels: 30 };
/** As a share of the picture. */
const PAN_STEP = 0.1;
const KEYS: Partial<Record<string, number>> = { '+': STEP, '=': STEP, '-': 1 / STEP, 0: 0 };

const viewportOf = (event: Event): Element | null | undefined =>
  (event.composedPath()[0] as Partial<Element>).closest?.('.viewport');

export class Zoom {
  lens = WHOLE;
  /** Where each pointer that is down on the background was last. */
  readonly #pointers = new Map<number, Point>();

  constructor(readonly host: AddonHost) {
    const { element } = host;
    const on = <E extends Event>(type: string, listener: (event: E, viewport: Element) => void) =>
      // Chromium lets no wheel listener on a shadow root hold the page still.
      (type === 'wheel' ? element : element.renderRoot).addEventListener(
        type,
        (event) => {
          const viewport = viewportOf(event);
          if (viewport && this.isOn) listener(event as E, viewport);
        },
        { passive: false },
      );
    on('wheel', this.#onWheel);
    on('keydown', this.#onKey);
    on('pointerdown', this.#onDown);
    on('pointermove', this.#onMove);
    for (const type of ['pointerup', 'pointercancel'])
      on<PointerEvent>(type, ({ pointerId }) => this.#pointers.delete(pointerId));
    host.editor.item.subscribers.add(({ origin }) => {
      const isReset = origin && RULES[origin].view === 'refit-all';
      if (isReset || !host.editor.item.settings.zoomable) this.#show(WHOLE);
    });
  }

  get isOn(): boolean {
    const { enabled, item } = this.host.editor;
    return enabled && item.settings.zoomable;
  }

  /** For a button or a key: about the middle. 0 shows the whole. */
  step(by: number): void {
    this.#show(zoomedBy(this.lens, by, [0.5, 0.5]));
    this.host.viewport.focus.announcement = message('zoomed', Math.round(100 * this.lens.factor));
  }

  #show(lens: Lens): void {
    if (lens === this.lens) return;
    this.lens = lens;
    this.host.plot.layout.lens.value = lens.factor > 1 ? (view) => through(lens, view) : undefined;
    this.host.element.requestUpdate();
  }

  #placeOf({ clientX, clientY }: MouseEvent, viewport: Element): Point {
    const { left, top, width, height } = viewport.getBoundingClientRect();
    return [(clientX - left) / width, (clientY - top) / height];
  }

  #inPixels([x, y]: Point): Point {
    const { width, height } = this.host.viewport.size;
    return [x * width, y * height];
  }

  /** A pinch on a touchpad comes as this too. The wheel alone scrolls the page. */
  readonly #onWheel = (event: WheelEvent, viewport: Element): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    consume(event);
    const pixels = event.deltaMode ? WHEEL.mostPixels : Math.min(Math.abs(event.deltaY), WHEEL.mostPixels);
    this.#show(
      zoomedBy(
        this.lens,
        WHEEL.perPixel ** (-Math.sign(event.deltaY) * pixels),
        this.#placeOf(event, viewport),
      ),
    );
  };

  /** It gets the keys that no handle has used. */
  readonly #onKey = (event: KeyboardEvent): void => {
    const [by, direction] = [KEYS[event.key], this.lens.factor > 1 && ARROWS[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || (by === undefined && !direction)) return;
    consume(event);
    if (direction) this.#show(movedBy(this.lens, scale(direction, -PAN_STEP)));
    else this.step(by!);
  };

  readonly #onDown = (event: PointerEvent, viewport: Element): void => {
    if (event.button || (event.target as Element).closest('.grip, button')) return;
    const place = this.#placeOf(event, viewport);
    const isNear = (handle: Point) => distance(handle, this.#inPixels(place)) <= REACH;
    if (event.pointerType === 'touch' || !this.host.viewport.focus.handles?.places.some(isNear))
      this.#pointers.set(event.pointerId, place);
  };

  readonly #onMove = (event: PointerEvent, viewport: Element): void => {
    if (!event.buttons) this.#pointers.delete(event.pointerId);
    if (!this.#pointers.has(event.pointerId)) return;
    const before = [...this.#pointers.values()];
    const after = [...this.#pointers.set(event.pointerId, this.#placeOf(event, viewport)).values()];
    // In space, one pointer turns the view.
    if (after.length === 1 && (this.host.plot.view.toward || this.lens.factor === 1)) return;
    const spread = ([a, b]: Point[]) => (b ? distance(this.#inPixels(a), this.#inPixels(b)) || 1 : 1);
    const zoomed = zoomedBy(this.lens, spread(after) / spread(before), centroid(before));
    this.#show(movedBy(zoomed, subtract(centroid(after), centroid(before))));
  };
}

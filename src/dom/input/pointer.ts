import type { ReactiveController } from 'lit';
import { add, clamp, distance, indexOfLeast, norm, scale, subtract } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import type { Gesture } from '../../model/store/store.js';
import { REACH } from '../../plot/handles.js';
import type { Size } from '../../scene/scene.js';
import type { HandleFocus, InputTarget } from './handle-focus.js';

/** How far a press may wander and still be a click. */
const CLICK_SLOP = { mouse: 2, other: 6 };
/** In milliseconds. */
const DOUBLE_CLICK = 500;
/** A handle stays this far inside the plot. */
const EDGE = 6;
const DEGREES_PER_PIXEL = 0.5;

interface Press {
  /** Absent on the background. */
  handle?: number;
  /** From the pointer to the handle's centre, so that a handle does not jump when it is taken. */
  offset: Point;
  /** Where it last moved; at first, where it went down. */
  at: Point;
  dragging: boolean;
  /** As it was when the press began. */
  target: InputTarget;
  /** The element that has captured the pointer. */
  viewport: Element;
  gesture: Gesture;
}

/** Mouse, pen and fingers on a plot. Each pointer has its own press, so several can drag at once. */
export class PointerInput implements ReactiveController {
  readonly #presses = new Map<number, Press>();
  #added?: { at: Point; time: number };
  readonly #focus: HandleFocus;
  readonly #size: () => Size;

  constructor(focus: HandleFocus, size: () => Size) {
    focus.host.addController(this);
    this.#focus = focus;
    this.#size = size;
  }

  /** A press ends with what it was made on: a companion may lose its figure or its plot under the pointer. */
  hostUpdated(): void {
    for (const [id, { target, viewport }] of this.#presses) {
      if (!viewport.isConnected || target.editor !== this.#focus.target?.editor) this.#release(id);
    }
  }

  hostDisconnected(): void {
    for (const id of this.#presses.keys()) this.#release(id);
  }

  readonly down = (event: PointerEvent): void => {
    const focus = this.#focus;
    const { target } = focus;
    if (!target || event.button) return;
    const { handles } = target;
    const viewport = event.currentTarget as Element;
    this.#release(event.pointerId);
    const at = this.#pixel(event);
    const onHandle = (event.target as Element).matches('.grip:not(.mark)');
    const touch = event.pointerType === 'touch';
    const near = this.#nearest(at, onHandle ? Infinity : REACH) ?? handles.handleNear?.(at);
    if ([...this.#presses.values()].some((press) => near !== undefined && press.handle === near)) return;
    // A finger beside a handle's element belongs to the page's scrolling.
    const handle = onHandle || !touch ? near : undefined;
    const offset = handle === undefined ? [0, 0] : subtract(handles.places[handle], at);
    this.#presses.set(event.pointerId, {
      handle,
      offset,
      at,
      dragging: false,
      target,
      viewport,
      gesture: target.editor.begin(),
    });
    if (handle !== undefined) {
      focus.select(handle, focus.picked && focus.current === handle);
      handles.handleAt(handle).grab?.();
    }
    // A made-up event has no pointer to capture.
    if (event.isTrusted) viewport.setPointerCapture(event.pointerId);
  };

  /** Keeps a press from selecting text, or from moving the focus off the handle that it works on. */
  readonly mouseDown = (event: MouseEvent): void => {
    const onHandle = [...this.#presses.values()].some(({ handle }) => handle !== undefined);
    if (onHandle || this.#focus.picked || this.#focus.handles?.add) event.preventDefault();
  };

  readonly move = (event: PointerEvent): void => {
    const { target } = this.#focus;
    const press = this.#presses.get(event.pointerId);
    if (!target) return;
    const { handles } = target;
    const at = this.#pixel(event);
    if (!press) return this.#hover(target, at);
    const mouse = event.pointerType === 'mouse';
    // The button went up where the page could not see it.
    if (mouse && !event.buttons) return this.#release(event.pointerId);
    const shift = subtract(at, press.at);
    if (!press.dragging) {
      if (norm(shift) <= CLICK_SLOP[mouse ? 'mouse' : 'other']) return;
      // A finger that sets off up or down the background is scrolling.
      const scrolls = event.pointerType === 'touch' && Math.abs(shift[1]) > Math.abs(shift[0]);
      if (scrolls && press.handle === undefined) return this.#release(event.pointerId);
      press.dragging = true;
    }
    if (press.handle === undefined) handles.turn?.(scale(shift, DEGREES_PER_PIXEL));
    else {
      const [taken, handle] = [press.target.handles, handles].map(
        (some) => press.handle! < some.places.length && some.handleAt(press.handle!),
      );
      // A script has locked or removed a point, and another handle has this number now.
      if (!taken || !handle || taken.point !== handle.point || taken.overlay !== handle.overlay)
        return this.#release(event.pointerId);
      handle.move?.(this.#inside(add(at, press.offset)));
    }
    press.at = at;
  };

  readonly up = (event: PointerEvent): void => {
    const press = this.#presses.get(event.pointerId);
    this.#release(event.pointerId);
    if (press && !press.dragging && this.#focus.handles && event.type === 'pointerup')
      this.#click(press, event.timeStamp);
  };

  readonly leave = (): void => {
    if (!this.#presses.size) this.#focus.target?.editor.pointAt(undefined);
  };

  #release(id: number): void {
    const press = this.#presses.get(id);
    if (!press) return;
    this.#presses.delete(id);
    if (press.dragging && press.handle !== undefined) {
      this.#focus.announcing = true;
      this.#focus.drop();
    }
    press.gesture.end();
  }

  /** A click picks a handle up or puts it down, which moves it without dragging; or else it adds a point. */
  #click({ handle, at }: Press, time: number): void {
    // The second half of a double click would pick up the point that the first has added, or add it again.
    if (
      this.#added &&
      time - this.#added.time < DOUBLE_CLICK &&
      distance(at, this.#added.at) < CLICK_SLOP.other
    )
      return;
    const focus = this.#focus;
    const handles = focus.handles!;
    const near = this.#nearest(at, REACH);
    if (handle !== undefined) focus.togglePicked(handle);
    else if (focus.picked) focus.act(() => handles.handleAt(focus.current).move?.(this.#inside(at)));
    else if (near !== undefined) focus.select(near);
    else if (handles.choosePatch) focus.announcement = handles.choosePatch(at) ?? '';
    else {
      focus.add(this.#inside(at));
      this.#added = { at, time };
    }
  }

  #hover({ handles, editor }: InputTarget, at: Point): void {
    const focus = this.#focus;
    const near = this.#nearest(at, REACH);
    if (editor.inPlot.some(({ companions }) => companions.size)) {
      editor.pointAt(near === undefined ? { point: handles.pointNear?.(at) } : handles.handleAt(near));
    }
    if (
      handles.crowded &&
      near !== undefined &&
      near !== focus.current &&
      !focus.host.matches(':focus-within')
    ) {
      focus.current = near;
      focus.host.requestUpdate();
    }
  }

  /** The nearest handle that can be moved, within `reach`. Among handles in one place, the current one comes first. */
  #nearest(at: Point, reach: number): number | undefined {
    const { handles, current } = this.#focus;
    const { places, handleAt } = handles!;
    const away = (index: number) => {
      const gap = distance(places[index], at);
      if (gap > Math.min(reach, 3 * REACH)) return Infinity;
      const { move, kind } = handleAt(index);
      return move ? gap + (kind === 'parameter' ? 1 : index === current ? -0.01 : 0) : Infinity;
    };
    const nearest = indexOfLeast([...places.keys()], away);
    return places.length && away(nearest) < Infinity ? nearest : undefined;
  }

  /** The bounding box follows CSS transforms and zoom in every browser; the SVG's own matrix does not. */
  #pixel({ clientX, clientY, currentTarget }: PointerEvent): Point {
    const box = (currentTarget as Element).getBoundingClientRect();
    const { width, height } = this.#size();
    return [((clientX - box.left) * width) / box.width, ((clientY - box.top) * height) / box.height];
  }

  #inside([x, y]: Point): Point {
    const { width, height } = this.#size();
    return [clamp(x, EDGE, width - EDGE), clamp(y, EDGE, height - EDGE)];
  }
}

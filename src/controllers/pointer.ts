import type { ReactiveController } from 'lit';
import { add, clamp, distance, indexOfLeast, norm, scale, subtract } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import type { Size } from '../scene/scene.js';
import { REACH } from './board.js';
import type { Board } from './board.js';
import type { Hands } from './hands.js';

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
  /** The board as it was when the press began. */
  board: Board;
}

/** Mouse, pen and fingers on a board. Each pointer has its own press, so several can drag at once. */
export class PointerInput implements ReactiveController {
  readonly #presses = new Map<number, Press>();
  #added?: { at: Point; time: number };
  readonly #hands: Hands;
  readonly #size: () => Size;

  constructor(hands: Hands, size: () => Size) {
    hands.host.addController(this);
    this.#hands = hands;
    this.#size = size;
  }

  hostDisconnected(): void {
    for (const id of this.#presses.keys()) this.#release(id);
  }

  readonly down = (event: PointerEvent): void => {
    const hands = this.#hands;
    const { board } = hands;
    if (!board || event.button) return;
    this.#release(event.pointerId);
    const at = this.#pixel(event);
    const onHandle = (event.target as Element).matches('.grip:not(.mark)');
    const touch = event.pointerType === 'touch';
    const near = this.#nearest(at, onHandle ? Infinity : REACH) ?? board.handleNear?.(at);
    if ([...this.#presses.values()].some((press) => near !== undefined && press.handle === near)) return;
    // A finger beside a handle's element belongs to the page's scrolling.
    const handle = onHandle || !touch ? near : undefined;
    const offset = handle === undefined ? [0, 0] : subtract(board.places[handle], at);
    this.#presses.set(event.pointerId, { handle, offset, at, dragging: false, board });
    board.begin();
    if (handle !== undefined) {
      hands.select(handle, hands.picked && hands.current === handle);
      board.handleAt(handle).grab?.();
    }
    // A made-up event has no pointer to capture.
    if (event.isTrusted) (event.currentTarget as Element).setPointerCapture(event.pointerId);
  };

  /** Keeps a press from selecting text, or from moving the focus off the handle that it works on. */
  readonly mouseDown = (event: MouseEvent): void => {
    const onHandle = [...this.#presses.values()].some(({ handle }) => handle !== undefined);
    if (onHandle || this.#hands.picked || this.#hands.board?.add) event.preventDefault();
  };

  readonly move = (event: PointerEvent): void => {
    const { board } = this.#hands;
    const press = this.#presses.get(event.pointerId);
    if (!board) return;
    const at = this.#pixel(event);
    if (!press) return this.#hover(board, at);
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
    if (press.handle === undefined) board.turn?.(scale(shift, DEGREES_PER_PIXEL));
    else {
      const [taken, handle] = [press.board, board].map(
        (some) => press.handle! < some.places.length && some.handleAt(press.handle!),
      );
      // A script has locked or removed a point, and another handle has this number now.
      if (!taken || !handle || taken.point !== handle.point) return this.#release(event.pointerId);
      handle.move?.(this.#inside(add(at, press.offset)));
    }
    press.at = at;
  };

  readonly up = (event: PointerEvent): void => {
    const press = this.#presses.get(event.pointerId);
    this.#release(event.pointerId);
    if (press && !press.dragging && this.#hands.board && event.type === 'pointerup')
      this.#click(press, event.timeStamp);
  };

  readonly leave = (): void => {
    if (!this.#presses.size) this.#hands.board?.highlight?.(undefined);
  };

  #release(id: number): void {
    const press = this.#presses.get(id);
    if (!press) return;
    this.#presses.delete(id);
    if (press.dragging && press.handle !== undefined) {
      this.#hands.announcing = true;
      this.#hands.drop();
    }
    press.board.end();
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
    const hands = this.#hands;
    const board = hands.board!;
    const near = this.#nearest(at, REACH);
    if (handle !== undefined) hands.select(handle, !hands.picked);
    else if (hands.picked) hands.act(() => board.handleAt(hands.current).move?.(this.#inside(at)));
    else if (near !== undefined) hands.select(near);
    else {
      hands.add(this.#inside(at));
      this.#added = { at, time };
    }
  }

  #hover(board: Board, at: Point): void {
    const hands = this.#hands;
    const near = this.#nearest(at, REACH);
    board.highlight?.(near === undefined ? board.pointNear?.(at) : board.handleAt(near).point);
    if (
      board.crowded &&
      near !== undefined &&
      near !== hands.current &&
      !hands.host.matches(':focus-within')
    ) {
      hands.current = near;
      hands.host.requestUpdate();
    }
  }

  /** The nearest handle that can be moved, within `reach`. Among handles in one place, the current one comes first. */
  #nearest(at: Point, reach: number): number | undefined {
    const { board, current } = this.#hands;
    const { places, handleAt } = board!;
    const away = (index: number) => {
      const gap = distance(places[index], at);
      if (gap > Math.min(reach, 3 * REACH)) return Infinity;
      const { move, kind } = handleAt(index);
      return move ? gap + (kind === 'sweep' ? 1 : index === current ? -0.01 : 0) : Infinity;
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

import type { ReactiveElement } from 'lit';
import type { Point } from '../geometry/vector.js';
import * as say from '../strings.js';
import type { Board } from './board.js';

/** Where the reader is on a board: what pointer and keyboard share, and the actions that both can ask for. */
export class Hands {
  /** As last drawn. */
  board?: Board;
  /** The handle that has the focus, or had it last. */
  current = 0;
  /** Whether the current handle was clicked, and goes wherever the next click does. */
  picked = false;
  /** For screen readers: set to have the current handle's name read out once it is drawn anew. */
  announcing = false;
  announcement = '';
  /** Set to have the current handle focused once it is drawn. */
  focusing = false;

  constructor(readonly host: ReactiveElement) {}

  select(index: number, picked = false): void {
    this.current = index;
    this.picked = picked;
    this.focusing = true;
    this.host.requestUpdate();
  }

  drop(): void {
    this.picked = false;
    this.host.requestUpdate();
  }

  /** Runs an action on the current handle as one edit, and has the result read out. */
  act(action: () => void): void {
    const board = this.board!;
    board.begin();
    board.handleAt(this.current).grab?.();
    action();
    board.end();
    this.announcing = true;
    this.drop();
  }

  add(where: Point | number): void {
    const index = this.board?.add?.(where);
    if (index === undefined) return;
    this.announcing = true;
    this.select(index);
  }

  get removable(): boolean {
    return this.current < (this.board?.places.length ?? 0) && !!this.board?.handleAt(this.current).remove;
  }

  remove(): void {
    if (!this.removable) return;
    const handle = this.board!.handleAt(this.current);
    handle.remove!();
    this.announcement = say.removed(handle.name);
    this.select(Math.max(this.current - 1, 0));
  }
}

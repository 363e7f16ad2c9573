import type { ReactiveElement } from 'lit';
import type { Point } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { Phrase } from '../../messages/message.js';
import type { Editor } from '../../plot/editor.js';
import type { Handle, HandleList } from '../../plot/handles.js';

/** A plot as last drawn: its handles, and the editor of the figure that they change. */
export interface InputTarget {
  handles: HandleList;
  editor: Editor;
}

/** Where the reader is among a plot's handles, and the editor that both pointer and keyboard can ask for. */
export class HandleFocus {
  target?: InputTarget;
  /** The handle that has the focus, or had it last. */
  current = 0;
  /** Whether the current handle was clicked, and goes wherever the next click does. */
  picked = false;
  /** For screen readers: set to have the current handle's name read out once it is drawn anew. */
  announcing = false;
  announcement: Phrase = '';
  /** Set to have the current handle focused once it is drawn. */
  focusing = false;

  constructor(readonly host: ReactiveElement) {}

  get handles(): HandleList | undefined {
    return this.target?.handles;
  }

  /** Moves on to the handles of a new drawing. */
  follow(target: InputTarget | undefined): void {
    if (target && !this.focusing) this.#stayWithOverlay(target.handles);
    this.target = target;
    const count = target?.handles.places.length ?? 0;
    this.current = Math.max(Math.min(this.current, count - 1), 0);
    this.picked &&= count > 0;
    if (this.announcing && target && count) {
      const { name, range } = target.handles.handleAt(this.current);
      // A slider's value is read out without our help.
      if (!range) this.announcement = name;
    }
    this.announcing = false;
  }

  /** An overlay's handles get other numbers when one before it comes or goes. */
  #stayWithOverlay({ places, handleAt }: HandleList): void {
    const { handles, current } = this;
    if (!handles || handles.places.length === places.length || current >= handles.places.length) return;
    const { overlay, kind, point } = handles.handleAt(current);
    const isSame = (other: Handle) =>
      other.overlay === overlay && other.kind === kind && other.point === point;
    const index = overlay ? places.findIndex((_, i) => isSame(handleAt(i))) : -1;
    if (index < 0 || index === current) return;
    this.current = index;
    this.focusing = !!this.host.renderRoot.querySelector('.grip:focus');
  }

  select(index: number, picked = false): void {
    this.current = index;
    this.picked = picked;
    this.focusing = true;
    this.host.requestUpdate();
  }

  /** Picks a handle up, or puts it down where it is, and says so. */
  togglePicked(index: number): void {
    const handle = this.handles?.handleAt(index);
    if (!handle?.move) return;
    const picked = !(this.picked && index === this.current);
    this.announcement = message(picked ? 'pickedUp' : 'putDown', handle.name);
    this.select(index, picked);
  }

  drop(): void {
    this.picked = false;
    this.host.requestUpdate();
  }

  /** Runs an action on the current handle as one edit, and has the result read out. */
  act(action: () => void): void {
    if (!this.target) return;
    const gesture = this.target.editor.begin();
    this.target.handles.handleAt(this.current).grab?.();
    action();
    gesture.end();
    this.announcing = true;
    this.drop();
  }

  add(where: Point | number): void {
    const index = this.handles?.add?.(where);
    if (index === undefined) return;
    this.announcing = true;
    this.select(index);
  }

  get removable(): boolean {
    const { handles, current } = this;
    return !!handles && current < handles.places.length && !!handles.handleAt(current).remove;
  }

  remove(): void {
    if (!this.removable) return;
    const handle = this.handles!.handleAt(this.current);
    handle.remove!();
    this.announcement = message('removed', handle.name);
    this.select(Math.max(this.current - 1, 0));
  }
}

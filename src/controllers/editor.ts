import { refineEdit, withPoints } from '../figures/edits.js';
import type { Edit } from '../figures/edits.js';
import { copy } from '../figures/results.js';
import type { Patch } from '../figures/settings.js';
import { VIEWING } from '../figures/state.js';
import type { FigureState } from '../figures/state.js';
import { clamp, same } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import { fire } from './events.js';
import { History } from './history.js';

const isEmpty = (patch: Patch): boolean => !Object.keys(patch).length;

const differInOne = (a?: Polygon, b?: Polygon): boolean =>
  !!a && a.length === b?.length && a.filter((point, i) => !same(point, b[i])).length < 2;

/**
 * Every change to one figure goes through its editor, which keeps the history, tells the linked figures and
 * companions, and fires the events.
 */
export class Editor {
  readonly history = new History();
  /** The figure itself and its companions, called after any change; with `true`, after a frame of playback. */
  readonly watchers = new Set<(passing?: boolean) => void>();
  /** The point that the reader is pointing at, here or in a companion. */
  highlighted?: number;
  /** Whether a disabled form control keeps the reader from editing. */
  disabled = false;
  /** Stopped when the reader takes hold of `t`. */
  playback?: { playing: boolean };
  /** The figure named by `for`. */
  #leader?: Editor;
  readonly #followers = new Set<Editor>();
  /** What the settings were before the reader first changed them. */
  #untouched: Patch = {};
  #gestures = 0;
  /** The inverse of the edits in the open gesture. */
  #pending: Patch = {};
  #changed = false;

  constructor(
    readonly state: FigureState,
    readonly target: EventTarget,
    /** The author's values, which the element keeps up to date. */
    readonly authored: Patch,
  ) {}

  /** This figure and all that share its points, however indirectly. Iteration visits what is added on the way. */
  get group(): Editor[] {
    const group = new Set<Editor>([this]);
    for (const member of group)
      for (const other of [member.#leader ?? member, ...member.#followers]) group.add(other);
    return [...group];
  }

  get editable(): boolean {
    return !this.disabled && !this.state.settings.readonly;
  }

  /** Whether the reader is in the middle of a drag, here or in a linked figure. */
  get busy(): boolean {
    return this.group.some((member) => member.#gestures);
  }

  /** Shares points and `t` with `leader`, starting from the leader's; without one, stops sharing. */
  follow(leader?: Editor): void {
    if (this.#leader) this.#leader.#followers.delete(this);
    this.#leader = leader;
    if (!leader) return;
    leader.#followers.add(this);
    // In a chain or cycle, a figure that only follows has no points to offer yet.
    const { for: follows, points, t } = leader.state.settings;
    if (t === undefined) leader.state.set('t', this.state.settings.t);
    (follows && !points ? this : leader).#share();
  }

  /** A change by the author or a script. It fires no event. */
  assign(name: string, value: unknown): void {
    const before = this.state.settings.points;
    if (!this.state.set(name, value)) return this.notify();
    const shared = name === 'points' || name === 'pointsIn';
    // A listener that writes the points back is part of the reader's edit: in mid-drag, or late with one corrected.
    const writesBack = this.busy || (shared && differInOne(before, this.state.settings.points));
    if (!writesBack && !VIEWING.includes(name)) {
      for (const member of shared ? this.group : [this]) {
        member.state.held = undefined;
        if (shared || member.history.undo.some((patch) => name in patch)) member.history.clear();
        delete member.#untouched[name];
      }
    }
    if (name === 't') this.#shareT();
    else if (shared || name === 'drawable') this.#share();
    this.notify();
  }

  /** Runs `action` as one edit. Between `begin` and `end`, all edits together are one. */
  gesture(action: () => void): void {
    this.begin();
    action();
    this.end();
  }

  begin(): void {
    this.#gestures++;
  }

  end(): void {
    if (--this.#gestures) return;
    const changed = this.#changed;
    if (!isEmpty(this.#pending)) this.history.record(this.#pending);
    [this.#pending, this.#changed] = [{}, false];
    for (const member of this.group) member.notify();
    if (changed) for (const member of this.group) fire(member.target, 'change');
  }

  /** Carries out a reader's edit, unless it would break the figure; then it returns why. */
  edit(edit?: Edit): string | undefined {
    if (!edit) return undefined;
    const { conflict: before } = this.state;
    const inverse = this.#set(edit.patch);
    const { conflict, problems } = this.state;
    const refusal =
      problems.find(({ attribute }) => attribute in edit.patch) ?? (before ? undefined : conflict);
    if (refusal) this.#set(inverse);
    else if (!isEmpty(inverse)) {
      this.gesture(() => {
        this.#pending = { ...inverse, ...this.#pending };
        this.#announce(inverse, edit);
      });
    }
    return refusal?.message;
  }

  /** Inserts a knot at `t` or elevates the degree, and returns whether it could. */
  refine(t: number): boolean {
    const edit = refineEdit(this.state, t);
    return !!edit && !this.edit(edit);
  }

  /** A reader's change of view, step or depth. There is nothing to undo. */
  adjust(patch: Patch): void {
    this.gesture(() => {
      const inverse = this.#set(patch);
      this.#untouched = { ...inverse, ...this.#untouched };
      this.#changed ||= !isEmpty(inverse);
      this.notify();
    });
  }

  /** Moves `t`, for the reader or for playback. A figure with sliders of its own takes it as the first of those. */
  sweep(value: number, byReader = true): void {
    const { state } = this;
    const t = clamp(value, ...state.domain);
    const [slider = 't'] = Object.keys(state.model.sliders ?? {});
    if (byReader) for (const { playback } of this.group) if (playback) playback.playing = false;
    if (t === (state.settings[slider] ?? state.t)) return;
    if (byReader) this.begin();
    this.#untouched = { ...this.#set({ t, [slider]: t }), ...this.#untouched };
    this.#changed ||= byReader;
    for (const member of this.group) member.state.swept = true;
    this.#shareT(!byReader);
    this.#fireTChange();
    if (byReader) this.end();
  }

  travel(direction: 'undo' | 'redo'): void {
    if (this.#gestures) return;
    let inverse: Patch | undefined;
    this.history.travel(direction, (patch) => (inverse = this.#set(patch)));
    if (inverse) this.gesture(() => this.#announce(inverse!, { patch: {}, reason: direction }));
  }

  /** Takes the whole group back: to the author's values, or to how the reader found it. */
  restore(to: 'authored' | 'found', silent = false): void {
    const { group } = this;
    const patchOf = (member: Editor): Patch =>
      to === 'found'
        ? member.#untouched
        : Object.fromEntries(Object.keys(member.state.settings).map((name) => [name, member.authored[name]]));
    const root =
      group.find((member) => !member.#leader) ?? group.find((member) => patchOf(member).points) ?? this;
    const { settings: before, points, t } = this.state;
    for (const member of group) {
      member.#set(patchOf(member));
      member.#untouched = {};
      member.state.held = undefined;
      member.state.swept = false;
    }
    root.#share();
    if (silent) return this.history.clear();
    const after = this.state.settings;
    this.gesture(() => {
      this.#pending = Object.fromEntries(
        Object.entries(before).filter(([name, value]) => !same(value, after[name])),
      );
      this.#changed = !isEmpty(this.#pending);
      if (!same(points, this.state.points)) this.#firePointChange({ patch: {}, reason: 'reset' });
      if (t !== this.state.t) this.#fireTChange();
    });
  }

  highlight(index?: number): void {
    // With no companion there is nothing to connect the point to.
    if (this.watchers.size < 2) index = undefined;
    if (index === this.highlighted) return;
    this.highlighted = index;
    this.notify();
  }

  notify(passing?: boolean): void {
    for (const watcher of this.watchers) watcher(passing);
  }

  /** Sets the settings, and returns the earlier values of those that changed. */
  #set(patch: Patch): Patch {
    const before = this.state.settings;
    const changed = Object.keys(patch).filter((name) => name in before && this.state.set(name, patch[name]));
    return Object.fromEntries(changed.map((name) => [name, before[name]]));
  }

  /** Gives the rest of the group this figure's points and `t`. `edit` is the reader's edit behind them, if any. */
  #share(edit?: Edit): void {
    const { state } = this;
    for (const member of this.group.slice(1)) {
      const { points } = state;
      member.state.followsBoard = state.isBoard;
      const inverse = member.#set(edit ? withPoints(member.state, points, edit.index) : { points });
      if (edit) member.#untouched = { ...inverse, ...member.#untouched };
    }
    this.#shareT();
  }

  #shareT(passing?: boolean): void {
    for (const member of this.group) {
      if (member !== this) member.state.set('t', this.state.settings.t);
      member.notify(passing);
    }
  }

  #announce(inverse: Patch, edit: Edit): void {
    this.#changed = true;
    this.#untouched = { ...inverse, ...this.#untouched };
    for (const member of this.group) member.state.hold();
    this.#share(edit);
    if ('points' in inverse) this.#firePointChange(edit);
  }

  #fireTChange(): void {
    for (const { target, state } of this.group) fire(target, 't-change', { t: state.t });
  }

  #firePointChange({ reason = 'move', index, removed }: Edit): void {
    const { points } = this.state;
    for (const { target } of this.group) {
      const point = index === undefined ? null : copy(removed ?? points[index]);
      fire(target, 'point-change', { reason, index: index ?? null, point, points: copy(points) });
    }
  }
}

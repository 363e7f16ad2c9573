import { refineEdit } from '../figures/edits.js';
import type { Edit } from '../figures/edits.js';
import { propertyName } from '../figures/readers.js';
import type { Patch } from '../figures/settings.js';
import { VIEWING } from '../figures/state.js';
import type { FigureState } from '../figures/state.js';
import { clamp, same } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import { Group } from './group.js';

/** For how long after an edit a script's correction of that point still belongs to it, in milliseconds. */
const WRITE_BACK = 1000;

/** Every change to one figure, by a script or by the reader, goes through its editor. */
export class Editor {
  group: Group;
  /** The figure named by `for`. */
  leader?: Editor;
  /** The figure itself and its companions, called after any change; with `true`, after a frame of playback. */
  readonly watchers = new Set<(passing?: boolean) => void>();
  /** What the settings were before the reader first changed them. */
  found: Patch = {};
  /** How many drags are open. */
  gestures = 0;
  /** The point that the reader is pointing at, here or in a companion. */
  highlighted?: number;
  /** Whether a disabled form control keeps the reader from editing. */
  disabled = false;
  /** Stopped when the reader takes hold of `t`. */
  playback?: { playing: boolean };
  readonly #followers = new Set<Editor>();
  #lastEdit?: { index?: number; time: number };

  constructor(
    readonly state: FigureState,
    readonly target: EventTarget,
    /** The author's values, which the element keeps up to date. */
    readonly authored: Patch,
  ) {
    this.group = new Group([this]);
  }

  get editable(): boolean {
    return !this.disabled && !this.state.settings.readonly;
  }

  get hasCompanions(): boolean {
    return this.watchers.size > 1;
  }

  /** Shares points and `t` with `leader`, starting from the leader's; without one, stops sharing. */
  follow(leader?: Editor): void {
    const former = this.leader;
    if (former) former.#followers.delete(this);
    this.leader = leader;
    if (leader) leader.#followers.add(this);
    if (former) former.#regroup();
    this.#regroup();
    if (!leader) return;
    // In a chain or cycle, a figure that only follows has no points to offer yet.
    const { for: follows, points } = leader.state.settings;
    this.group.agreeWith(follows && !points ? this : leader);
  }

  /** A change by the author or a script. It fires no event. */
  assign(name: string, value: unknown): void {
    const { group, state } = this;
    const before = state.settings.points;
    if (!state.set(name, value)) return this.notify();
    const shared = name === 'points' || name === 'pointsIn';
    // A listener that writes the points back is part of the reader's edit.
    if (!VIEWING.includes(name) && !group.busy && !(shared && this.#corrects(before))) {
      if (shared || group.history.undo.some((step) => name in (step.get(this) ?? {}))) group.history.clear();
      for (const member of shared ? group.members : [this]) {
        member.state.held = undefined;
        delete member.found[name];
      }
    }
    if (name === 't') group.shareT(this);
    else if (shared || name === 'drawable') group.sharePoints(this);
    else this.notify();
  }

  /** Runs `action` as one edit. Between `begin` and `end`, all edits together are one. */
  gesture(action: () => void): void {
    this.begin();
    action();
    this.end();
  }

  begin(): void {
    this.gestures++;
  }

  end(): void {
    // The time to correct an edit starts when its drag ends.
    if (this.#lastEdit?.time === Infinity && this.gestures === 1) this.#lastEdit.time = performance.now();
    this.gestures--;

    this.group.finish();
  }

  /** Carries out a reader's edit, unless the figure would not work after it; then it returns why. */
  edit(edit?: Edit): string | undefined {
    if (!edit) return undefined;
    const { group, state } = this;
    for (const member of group.members) member.state.hold();
    const inverse = this.set(edit.patch);
    const refusal =
      state.problems.find(({ attribute }) => propertyName(attribute) in edit.patch) ?? state.conflict;
    if (refusal) this.set(inverse);
    else {
      this.#lastEdit = { index: edit.index, time: Infinity };
      this.gesture(() => {
        group.note(this, inverse);
        group.sharePoints(this, edit);
        if ('points' in inverse) group.firePointChange(edit);
      });
    }
    return refusal?.message;
  }

  /** Adds a point that keeps the curve's shape, at `t` where that matters, and returns whether it could. */
  refine(t = this.state.t): boolean {
    const edit = refineEdit(this.state, t);
    return !!edit && !this.edit(edit);
  }

  /** A reader's change of view, step or depth. There is nothing to undo. */
  adjust(patch: Patch): void {
    this.gesture(() => {
      this.group.note(this, this.set(patch), false);
      this.notify();
    });
  }

  /** Moves `t`, for the reader or for playback. A figure with sliders of its own takes it as the first of those. */
  sweep(value: number, byReader = true): void {
    const { group, state } = this;
    if (byReader && this.disabled) return;
    if (byReader) for (const { playback } of group.members) if (playback) playback.playing = false;
    const t = clamp(value, ...state.domain);
    const [slider, current] = state.swing;
    if (t === current) return;
    const move = () => {
      for (const member of group.members) {
        member.found = { t: member.state.settings.t, ...member.found };
        member.state.swept = true;
      }
      const earlier = this.set({ t, [slider]: t });
      if (byReader) group.note(this, earlier, false);
      else this.found = { ...earlier, ...this.found };
      group.shareT(this, !byReader);
      group.fireTChange();
    };
    if (byReader) this.gesture(move);
    else move();
  }

  /** The author's values of the named settings; by default, of all. */
  authoredValues(names = Object.keys(this.state.settings)): Patch {
    return Object.fromEntries(names.map((name) => [name, this.authored[name]]));
  }

  highlight(index?: number): void {
    // With no companion there is nothing to connect the point to.
    if (!this.hasCompanions) index = undefined;
    if (index === this.highlighted) return;
    this.highlighted = index;
    this.notify();
  }

  notify(passing?: boolean): void {
    for (const watcher of this.watchers) watcher(passing);
  }

  /** Sets the settings and tells nobody. Returns the earlier values of those that changed. */
  set(patch: Patch): Patch {
    const before = this.state.settings;
    const changed = Object.keys(patch).filter((name) => name in before && this.state.set(name, patch[name]));
    return Object.fromEntries(changed.map((name) => [name, before[name]]));
  }

  /** Whether the points differ from `before` only in the one that the reader has just edited. */
  #corrects(before?: Polygon): boolean {
    const { index, time = -Infinity } = this.#lastEdit ?? {};
    const others = (points?: Polygon) => points?.map((point, i) => i !== index && point);
    return performance.now() - time < WRITE_BACK && same(others(before), others(this.state.settings.points));
  }

  /** Forms a group of all that are linked to this figure, however indirectly. */
  #regroup(): void {
    const linked = new Set<Editor>([this]);
    // Iteration also visits what is added on the way.
    for (const member of linked)
      for (const other of [member.leader ?? member, ...member.#followers]) linked.add(other);
    new Group([...linked]).notify();
  }
}

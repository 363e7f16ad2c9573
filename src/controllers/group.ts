import { withPoints } from '../figures/edits.js';
import type { Edit } from '../figures/edits.js';
import { copy } from '../figures/results.js';
import type { Patch } from '../figures/settings.js';
import { same } from '../geometry/vector.js';
import type { Editor } from './editor.js';
import { fire } from './events.js';
import { History } from './history.js';

/** A patch for each of some figures. */
type Step = Map<Editor, Patch>;

/** Figures that share their points and `t`, and so one history and their events. Most groups have one member. */
export class Group {
  readonly history = new History<Step>();
  /** The inverse of the edits in the open gesture. */
  #pending: Step = new Map();
  #changed = false;

  constructor(readonly members: Editor[]) {
    for (const member of members) member.group = this;
    this.#markBoards();
  }

  /** Whether the reader is in the middle of a drag. */
  get busy(): boolean {
    return this.members.some(({ gestures }) => gestures);
  }

  /** Gives all members the points of `source`; if an `edit` made them, with their other lists kept in step. */
  sharePoints(source: Editor, edit?: Edit): void {
    this.#markBoards();
    for (const member of this.members.filter((other) => other !== source)) {
      const { points } = source.state;
      const inverse = member.set(edit ? withPoints(member.state, points, edit.index) : { points });
      if (edit) this.note(member, inverse);
    }
    this.notify();
  }

  shareT(source: Editor, passing?: boolean): void {
    for (const member of this.members) if (member !== source) member.state.set('t', source.state.settings.t);
    this.notify(passing);
  }

  /** Brings all members to the points of `source`, and to its `t` or else the first that is given. */
  agreeWith(source: Editor): void {
    this.sharePoints(source);
    const timed = [source, ...this.members].find(({ state }) => state.settings.t !== undefined);
    if (timed) this.shareT(timed);
  }

  /** Notes that the reader has changed some of a member's settings from the `earlier` values. */
  note(member: Editor, earlier: Patch, undoable = true): void {
    if (!Object.keys(earlier).length) return;
    this.#changed = true;
    member.found = { ...earlier, ...member.found };
    if (undoable) this.#pending.set(member, { ...earlier, ...this.#pending.get(member) });
  }

  /** Closes the reader's edit, once no gesture is open. */
  finish(): void {
    if (this.busy) return;
    const changed = this.#changed;
    if (this.#pending.size) this.history.record(this.#pending);
    [this.#pending, this.#changed] = [new Map(), false];
    this.notify();
    if (changed) for (const { target } of this.members) fire(target, 'change');
  }

  travel(direction: 'undo' | 'redo'): void {
    if (this.busy) return;
    const apply = (step: Step): Step =>
      new Map([...step].map(([member, patch]) => [member, member.set(patch)]));
    const conflicts = () => this.members.filter(({ state }) => state.conflict).length;
    this.#reporting(direction, () =>
      this.history.travel(direction, (step) => {
        const before = conflicts();
        for (const { state } of this.members) state.hold();
        const inverse = apply(step);
        // A script has since set something that the earlier values do not fit.
        if (conflicts() > before) return void apply(inverse);
        for (const [member, earlier] of inverse) this.note(member, earlier, false);
        return inverse;
      }),
    );
  }

  /** Takes each member back to `patchOf` it. If `silent`, no event fires and there is nothing to undo. */
  restore(patchOf: (member: Editor) => Patch, silent = false): void {
    const { members } = this;
    const root =
      members.find(({ leader }) => !leader) ?? members.find((member) => patchOf(member).points) ?? members[0];
    const restore = () => {
      const before = members.map(({ state }) => state.settings);
      for (const member of members) {
        member.set(patchOf(member));
        member.state.held = undefined;
        member.state.swept = false;
      }
      this.agreeWith(root);
      members.forEach((member, i) => {
        const changed = Object.entries(before[i]).filter(
          ([name, value]) => !same(value, member.state.settings[name]),
        );
        if (!silent) this.note(member, Object.fromEntries(changed));
        member.found = {};
      });
    };
    if (!silent) return this.#reporting('reset', restore);
    restore();
    this.history.clear();
  }

  notify(passing?: boolean): void {
    for (const member of this.members) member.notify(passing);
  }

  fireTChange(): void {
    for (const { target, state } of this.members) fire(target, 't-change', { t: state.t });
  }

  firePointChange({ reason = 'move', index, removed }: Omit<Edit, 'patch'>): void {
    const { points } = this.members[0].state;
    for (const { target } of this.members) {
      const point = index === undefined ? null : copy(removed ?? points[index]);
      fire(target, 'point-change', { reason, index: index ?? null, point, points: copy(points) });
    }
  }

  /** Runs `action` as one edit, and fires the events for what it changed. */
  #reporting(reason: Edit['reason'], action: () => void): void {
    const [first] = this.members;
    const { points, t } = first.state;
    first.gesture(() => {
      action();
      this.notify();
      if (!same(points, first.state.points)) this.firePointChange({ reason });
      if (t !== first.state.t) this.fireTChange();
    });
  }

  #markBoards(): void {
    const board = this.members.some(({ state }) => state.settings.drawable);
    for (const { state } of this.members) state.followsBoard = board;
  }
}

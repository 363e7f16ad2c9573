import type { SettingsChange, Values } from '../attributes/attribute.js';
import type { FigureSettings } from '../attributes/figure-attributes.js';
import { hasSameEntries } from '../geometry/vector.js';
import type { Item } from '../model/item.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { memoize } from '../memoize.js';
import type { Edit } from '../model/edits.js';
import type { Figure } from '../model/figure.js';
import type { Direction } from '../model/store/history.js';
import { revertReadersChanges, revertViewing, valuesBeforeReader } from '../model/store/resets.js';
import { storeOf } from '../model/store/store.js';
import type { Gesture } from '../model/store/store.js';
import { canTravel, travel, travelMovesPoints } from '../model/store/undo.js';
import { applyEdit, moveT, write } from '../model/store/write.js';
import { figuresIn } from '../model/tree.js';
import { pageWide } from '../page-wide.js';
import type { Sketch } from '../scene/sketch.js';
import { signal } from '../signals.js';
import type { Handle } from './handles.js';
import type { Target } from './targets.js';

/** Paints what an exercise has to say about the figure. */
export type Annotation = (sketch: Sketch) => void;

/** What a companion picks out in a plot, or paints over it. */
export interface Emphasis {
  targets?(): Target[];
  paint?: Annotation;
  /** Places that the reader has to be able to drag a point to, and how near to them along each axis. */
  goals?(): Polygon;
  needed?(): Point | undefined;
  /** Whether it stores the reader's changes of the figure. */
  remembers?(): boolean;
}

/**
 * The reader's side of a figure. All input goes through it, in the figure and in its companions, so `disabled`
 * and `readonly` hold everywhere. They bind no script.
 */
export class Editor {
  readonly #disabled = signal(false);
  readonly #highlighted = signal<number | undefined>(undefined);
  readonly #emphases = signal<readonly Emphasis[]>([]);
  /** The companions that show which point the reader is pointing at. */
  readonly companions = new Set<object>();

  constructor(readonly item: Figure) {}

  /** That of the figure that it is an overlay of. */
  get parent(): Editor | undefined {
    return this.item.parent && editorOf(this.item.parent);
  }

  /** Itself, and then those of all its overlays. */
  get inPlot(): Editor[] {
    return figuresIn(this.item).map(editorOf);
  }

  /** The point that the reader is pointing at, here or in a companion. */
  get highlighted(): number | undefined {
    return this.#highlighted.value;
  }

  get emphases(): readonly Emphasis[] {
    return this.#emphases.value;
  }

  /** What the prose is pointing at in its plot. */
  get targets(): Target[] {
    return this.inPlot.flatMap(({ emphases }) => emphases.flatMap(({ targets }) => targets?.() ?? []));
  }

  /** What exercises draw over its plot. */
  get annotations(): Annotation[] {
    return this.inPlot.flatMap(({ emphases }) => emphases.flatMap(({ paint }) => paint ?? []));
  }

  /** Whether the reader may change anything at all. */
  get enabled(): boolean {
    return !this.#disabled.value && (this.parent?.enabled ?? true);
  }

  set enabled(enabled: boolean) {
    this.#disabled.value = !enabled;
    storeOf(this.item).notify();
  }

  /** Whether they may also change its shape. */
  get editable(): boolean {
    const { settings, usesParentPoints, isDerived } = this.item;
    return this.enabled && !settings.readonly && !isDerived && (!usesParentPoints || !!this.parent?.editable);
  }

  /** Whether the reader can edit anything in the plot, if not this figure's points. */
  get mayUndo(): boolean {
    const mayEdit = ({ editable, item }: Editor) =>
      editable || item.settings.sliders.length || item.children.some(({ field }) => field);
    return this.enabled && this.inPlot.some(mayEdit);
  }

  /** Whether a drag is open, here or in a linked figure. */
  get dragging(): boolean {
    return this.item.shared.busy;
  }

  begin(): Gesture {
    return storeOf(this.item).begin(this.item);
  }

  /** Returns why the edit was refused, if it was. */
  edit(edit: Edit): string | undefined {
    return this.editable ? applyEdit(this.item, edit)?.message : undefined;
  }

  /** An edit by a slider. The author has asked for that, so `readonly` does not bind it. */
  slide(change: Values): string | undefined {
    return this.enabled ? applyEdit(this.item, { change })?.message : undefined;
  }

  /** An edit of a variable or of a movable point. */
  editChild(child: Item, change: Values): void {
    const { own } = child;
    if (this.enabled)
      storeOf(child).write({ origin: 'reader', source: this.item, changes: new Map([[child, change]]) });
    if (!hasSameEntries(own.values, child.own.values)) child.fire({ type: 'input' });
  }

  /** A change of view, level or depth. There is nothing to undo. */
  adjust(change: SettingsChange<FigureSettings>): void {
    if (this.enabled) write(this.item, 'viewer', change);
  }

  moveT(t: number): void {
    if (this.enabled) moveT(this.item, 'viewer', t);
  }

  canTravel(direction: Direction): boolean {
    const mayTravel = this.editable || (this.mayUndo && !travelMovesPoints(this.item, direction));
    return mayTravel && canTravel(this.item, direction);
  }

  travel(direction: Direction): void {
    if (this.canTravel(direction)) travel(this.item, direction);
  }

  revert(): void {
    const mayRevert = this.editable || (this.mayUndo && !('points' in valuesBeforeReader(this.item)));
    if (this.enabled) (mayRevert ? revertReadersChanges : revertViewing)(this.item);
  }

  /** The plot is drawn again, since an emphasis that stays may have more to show. */
  emphasize(emphasis: Emphasis, isOn: boolean): void {
    const others = this.emphases.filter((other) => other !== emphasis);
    if (!isOn && others.length === this.emphases.length) return;
    this.#emphases.value = isOn ? [...others, emphasis] : others;
    this.item.top.notify();
  }

  /** Highlights the point of a handle, in whichever of the plot's figures it is. */
  pointAt(handle: Pick<Handle, 'point' | 'overlay'> | undefined): void {
    for (const editor of this.inPlot)
      editor.highlight(editor.item === (handle?.overlay ?? this.item) ? handle?.point : undefined);
  }

  highlight(index: number | undefined): void {
    // With no companion there is nothing to connect the point to.
    const shown = this.companions.size ? index : undefined;
    if (shown === this.highlighted) return;
    this.#highlighted.value = shown;
    this.item.notify();
    if (this.item.parent) this.item.top.notify();
  }
}

/** Each figure has one. */
export const editorOf = pageWide('editors', () => memoize((figure: Figure) => new Editor(figure)));

// Keeps a figure's settings at those of its stage, whatever changes: the number, a stage, the markup or a link.
import { same } from '../../geometry/vector.js';
import { memoize } from '../../memoize.js';
import { pageWide } from '../../page-wide.js';
import { Slot } from '../../registry.js';
import { signal } from '../../signals.js';
import type { Figure } from '../figure.js';
import type { Item, Update } from '../item.js';
import { forgetEdits, setStaged, writeStage } from '../store/stage-change.js';
import { stageOf, stagesOf } from '../tree.js';
import { USUAL_GLIDE } from './attributes.js';
import type { Stage } from './attributes.js';
import { changesTo, movesParameter, variantAfter } from './move.js';
import { planAt } from './plan.js';
import type { Overrides, Plan } from './plan.js';
import { stagedOf, valueBeforeReader } from './stage-zero.js';
import type { Covered, StagedOver } from './stage-zero.js';
import type { Variant } from './variant.js';

export interface Transition {
  seconds: number;
  movesParameter: boolean;
  /** Gives the figure its new settings. */
  make(): void;
}

/** On a page, the feature `stages` lets the picture glide. */
export const transitions = new Slot<(figure: Figure, transition: Transition) => void>('transitions');

export class Progress {
  /** The children that a deck has not come to yet, or has passed. */
  heldBack: readonly Item[] = [];
  /** Whether a deck shows or hides any of its children. */
  readonly hasFragments = signal(false);
  /** What the figure's settings were last made for. Nothing at stage 0, which needs no plan. */
  #shown: { number: number; heldBack: readonly Item[]; root?: Item; plan?: Plan } = {
    number: 0,
    heldBack: [],
  };

  constructor(readonly figure: Figure) {
    figure.subscribers.add((update) => this.#follow(update));
  }

  get overrides(): Overrides {
    return this.#shown.plan?.overrides ?? new Map();
  }

  /** The linked figures as they would be at a stage, with the reader's edits that would last. */
  variantAt(number: number): Variant {
    return variantAfter(this.figure, this.overrides, number);
  }

  #follow({ origin }: Update): void {
    // What a stage writes changes no plan.
    if (origin === 'stage') return;
    if (origin === 'reset') this.#forgetScripts();
    const [{ figure, heldBack }, shown] = [this, this.#shown];
    const [number, { root }] = [stageOf(figure), figure.shared];
    const plan = number ? planAt(figure, number) : undefined;
    const isStep = number !== shown.number || !same(heldBack, shown.heldBack);
    if (!isStep && plan === shown.plan) return;

    const target = plan ?? planAt(figure, 0);
    // A new leader has brought its own points and parameters.
    const from = shown.root && root !== shown.root ? this.#withoutShared() : this.overrides;
    const changes = changesTo(figure, from, target);
    const items = new Set([shown.plan, plan].flatMap((one) => [...(one?.state.staged.keys() ?? [])]));
    const make = () => {
      const earlier = this.overrides;
      this.#shown = { number, heldBack, root, plan };
      for (const item of new Set([...items, ...shown.heldBack, ...heldBack]))
        this.#cover(item, from, earlier, target);
      writeStage(figure, changes, movesParameter(changes));
    };
    if (!isStep || !transitions.value) return make();
    // Going back, it is the later stage whose change is taken back.
    const later = stagesOf(figure)[Math.max(number, shown.number) - 1] as Stage | undefined;
    const seconds = (number !== shown.number ? later?.settings.glide : undefined) ?? USUAL_GLIDE;
    transitions.value(figure, { seconds, movesParameter: movesParameter(changes), make });
  }

  /** Notes what an item's settings are as a stage takes them over. Those that a linked figure's stages have taken stay theirs. */
  #cover(item: Item, from: Overrides, earlier: Overrides, { state }: Plan): void {
    const [was, { values: own = {}, hidden } = {}] = [stagedOf(item), state.staged.get(item)];
    const ofOthers = Object.entries(was?.values ?? {}).filter(([name]) => !earlier.get(item)?.[name]);
    const values = { ...Object.fromEntries(ofOthers), ...own };
    const isCovered = (name: string) => from.get(item)?.[name] || ofOthers.some(([other]) => other === name);
    const coveredOf = (name: string): Covered | undefined =>
      isCovered(name)
        ? was?.covered[name]
        : { attribute: item.state.authored.value[name], value: valueBeforeReader(item, name) };
    const staged: StagedOver = {
      values,
      covered: Object.fromEntries(Object.keys(values).map((name) => [name, coveredOf(name)])),
      hidden: item.top === this.figure || !item.parent ? this.heldBack.includes(item) || hidden : was?.hidden,
    };
    setStaged(item, staged);
  }

  #withoutShared(): Overrides {
    const { figure, overrides } = this;
    const own = Object.entries(overrides.get(figure) ?? {});
    const kept = figure.leader ? own.filter(([name]) => !figure.own.attributes[name].shared) : own;
    return new Map(overrides).set(figure, Object.fromEntries(kept));
  }

  /** `reset()` takes back what scripts have set, also under a stage. That it has changed the stage is nothing to undo. */
  #forgetScripts(): void {
    for (const item of this.overrides.keys()) {
      const staged: StagedOver = { ...stagedOf(item)!, covered: {} };
      setStaged(item, staged);
    }
    forgetEdits(this.figure, ['stage']);
  }
}

/** From the first call on, the figure follows its stages. */
export const progressOf = pageWide('progress', () => memoize((figure: Figure) => new Progress(figure)));

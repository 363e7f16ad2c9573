// Each stage as a pure function of the markup: that of the stage before, with all of its own changes that work.
import { propertyName } from '../../attributes/attribute.js';
import type { Values } from '../../attributes/attribute.js';
import type { Layer } from '../../attributes/layer-names.js';
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { computedFor } from '../../signals.js';
import { isFigure } from '../figure.js';
import type { Figure } from '../figure.js';
import type { Item } from '../item.js';
import { problemsOf } from '../problems.js';
import { isPartOfShape } from '../store/baseline.js';
import { storeOf } from '../store/store.js';
import { aboutChild, stagesOf } from '../tree.js';
import { warningsOf } from '../warnings.js';
import type { Stage } from './attributes.js';
import { Request } from './request.js';
import { stageZeroOf } from './stage-zero.js';
import { addValues, withChanges } from './state.js';
import type { Changes, State } from './state.js';
import { Variant } from './variant.js';

/** A setting's value, and the stage that gives it. */
export interface Override {
  value: unknown;
  stage: Stage;
}

export type Overrides = ReadonlyMap<Item, Readonly<Record<string, Override | undefined>>>;

export interface Plan {
  state: State;
  /** The linked figures as they are at this stage, with no edit of the reader's. */
  variant: Variant;
  /** What this stage and those before it put in place of the markup. */
  overrides: Overrides;
  problems: Problem[];
  warnings: Problem[];
}

const planWith = (figure: Figure, state: State, overrides: Overrides): Plan => ({
  state,
  variant: new Variant(storeOf(figure), { value: state }),
  overrides,
  problems: [],
  warnings: [],
});

const firstPlanOf = computedFor((figure: Figure) =>
  planWith(figure, stageZeroOf(storeOf(figure)), new Map()),
);

/** The figure's own `show` and `hide`, with a stage's layers added to one and taken from the other. */
function layerValues({ layers, figure }: Request, { state }: Plan): Values {
  const { show, hide } = state.own.get(figure)!.values as Record<string, Layer[]>;
  const joined = (earlier: Layer[], added: Layer[], taken: Layer[]) =>
    [...new Set([...earlier, ...added])].filter((layer) => !taken.includes(layer));
  const shown = layers.show.filter((layer) => !layers.hide.includes(layer));
  return { show: joined(show, shown, layers.hide), hide: joined(hide, layers.hide, shown) };
}

function planAfter(before: Plan, stage: Stage, { figure, hidden }: Request, changes: Changes): Plan {
  const [staged, overrides] = [new Map(before.state.staged), new Map(before.overrides)];
  for (const [item, change] of changes) {
    staged.set(item, { ...staged.get(item), values: { ...staged.get(item)?.values, ...change } });
    const own = Object.entries(change).map(([name, value]) => [name, { value, stage }]);
    overrides.set(item, { ...overrides.get(item), ...Object.fromEntries(own) });
  }
  for (const [item, isHidden] of hidden)
    staged.set(item, { values: {}, ...staged.get(item), hidden: isHidden });
  return planWith(figure, { ...withChanges(before.state, changes, 'written'), staged }, overrides);
}

/** Those that an item has at one stage and not at the stage before. */
function added(find: (item: Item) => Problem[], item: Item, before: Plan, after: Plan): Problem[] {
  const found = find(after.variant.twinOf(item));
  const earlier = found.length ? find(before.variant.twinOf(item)).map(({ message }) => message) : [];
  return found.filter(({ message }) => !earlier.includes(message));
}

/** The settings of a change that a problem comes from. One about another setting comes from those that it has to fit. */
function blamedFor({ attribute }: Problem, item: Item, change: Values): string[] {
  const names = Object.keys(change);
  const named = names.filter((name) => name === propertyName(attribute));
  return named.length || !isFigure(item)
    ? named
    : names.filter((name) => isPartOfShape(item.own.attributes[name]));
}

/** What is said of a child is said of `set`. */
const asOfStage = (problem: Problem, item: Item, figure: Figure): Problem =>
  item === figure || !item.parent
    ? problem
    : { ...problemWith('set', aboutChild(item, problem)), feature: problem.feature };

/** Leaves out what does not work, one cause at a time, so that the stages after it still do. */
function planOfStage(before: Plan, stage: Stage, request: Request): Plan {
  const { figure, layers } = request;
  const [changes, problems] = [new Map(request.changes), [...request.problems]];
  if (layers.show.length || layers.hide.length) addValues(changes, figure, layerValues(request, before));
  for (;;) {
    const plan = planAfter(before, stage, request, changes);
    const [fault] = [...changes].flatMap(([item, change]) =>
      added(problemsOf, item, before, plan)
        .map((problem) => ({ item, problem, names: blamedFor(problem, item, change) }))
        .filter(({ names }) => names.length),
    );
    if (!fault) {
      const doubts = [...changes.keys()].flatMap((item) =>
        added(warningsOf, item, before, plan).map((warning) => asOfStage(warning, item, figure)),
      );
      return { ...plan, problems, warnings: [...request.warnings, ...doubts] };
    }
    const { item, problem, names } = fault;
    problems.push(asOfStage(problem, item, figure));
    changes.set(
      item,
      Object.fromEntries(Object.entries(changes.get(item)!).filter(([name]) => !names.includes(name))),
    );
  }
}

const requestOf = computedFor((stage: Stage) => new Request(stage, stage.parent as Figure));

const planOf = computedFor((stage: Stage): Plan => {
  const figure = stage.parent as Figure;
  const before = planAt(figure, stagesOf(figure).indexOf(stage));
  return planOfStage(before, stage, requestOf(stage));
});

/** That of a stage, by its number. */
export function planAt(figure: Figure, number: number): Plan {
  const stage = stagesOf(figure)[number - 1] as Stage | undefined;
  return stage ? planOf(stage) : firstPlanOf(figure);
}

/** From stage 0 on. */
export const plansOf = computedFor((figure: Figure): Plan[] => [
  firstPlanOf(figure),
  ...(stagesOf(figure) as Stage[]).map(planOf),
]);

import { same } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import { memoize } from '../memoize.js';
import { CURLY_QUOTES } from '../messages/errors.js';
import type { Net } from '../notation/grid.js';
import { InputError } from '../notation/input-error.js';
import { attributeName } from './attribute.js';
import type { Attributes, ReadingContext, Values } from './attribute.js';
import { copy } from './copy.js';
import { keptForRereading } from './matrix.js';
import { problemWith, toProblem } from './problem.js';
import type { Problem } from './problem.js';

/** A word processor's quotes are part of the value, which then ends at its first space. */
const OPENING_CURLY_QUOTE = /^[\u2018-\u201e]/;

/** How points were given and what was read, so that a later `points-in` can turn them. */
interface GivenMatrix {
  given: unknown;
  read: unknown;
}

/**
 * - `written`: as an author writes them, so that `points-in` applies.
 * - `assigned`: the same, but a list may be the figure's own points, given back.
 * - `held`: as a figure holds them, a point to a row.
 */
export type ValueForm = 'written' | 'assigned' | 'held';

/**
 * The typed values of an element's attributes, and what is wrong with any. An unusable one keeps its last good value.
 * It never changes: `with` gives another, so an earlier one can be put back.
 */
export class Settings {
  private constructor(
    readonly attributes: Attributes,
    /** Shared attributes have no value here. */
    readonly values: Values,
    /** By property name. */
    readonly problems: ReadonlyMap<string, Problem>,
    private readonly matrices: ReadonlyMap<string, GivenMatrix>,
    /** Of the last text of points. It holds for other points too, such as edited ones, if they are as many. */
    readonly net?: Net,
    /** Of the settings with other defaults, those that have been given a value, even if that is the usual one. */
    readonly given: ReadonlySet<string> = new Set(),
    /** Those about the text of each value, by property name. */
    readonly warnings: ReadonlyMap<string, Problem[]> = new Map(),
  ) {}

  /** Those of an element that has been given nothing. */
  static readonly of = memoize((attributes: Attributes): Settings => {
    const own = Object.entries(attributes).filter(([, { shared }]) => !shared);
    const values = Object.fromEntries(own.map(([name, { fallback }]) => [name, fallback]));
    return new Settings(attributes, values, new Map(), new Map());
  });

  /**
   * Reads the `given` values, of which it passes over those that are not declared. The usable values of shared
   * attributes come back apart, for the store; `shared` holds their present ones.
   */
  with(given: Values, form: ValueForm = 'written', shared: Values = {}): [Settings, shared: Values] {
    const { attributes } = this;
    const [problems, matrices] = [new Map(this.problems), new Map(this.matrices)];
    const warnings = new Map(this.warnings);
    const newShared: Record<string, unknown> = {};
    let { values, net, given: named } = this;
    const present = (name: string) => (attributes[name].shared ? shared : values)[name];

    const take = (name: string, value: unknown, valueForm: ValueForm) => {
      const { read, fallback, syntax } = attributes[name];
      const doubts: Problem[] = [];
      const context: ReadingContext = {
        warn: (text) => doubts.push(problemWith(attributeName(name), text)),
        onNet: name === 'points' && valueForm !== 'held' ? (found) => (net = found) : undefined,
        pointsIn: valueForm === 'held' ? undefined : (values.pointsIn as ReadingContext['pointsIn']),
        present: valueForm === 'assigned' ? (present(name) as Polygon) : undefined,
      };
      let typed = present(name);
      try {
        typed = value === undefined || value === null ? fallback : read(value, context);
        if (doubts.length) warnings.set(name, doubts);
        else if (valueForm !== 'held') warnings.delete(name);
        problems.delete(name);
        const isGiven = value !== undefined && value !== null && value !== '';
        if (attributes[name].hasOtherDefaults && isGiven !== named.has(name)) {
          named = new Set(isGiven ? [...named, name] : [...named].filter((other) => other !== name));
        }
        if (attributes[name].shared) newShared[name] = typed;
        else if (!same(typed, values[name])) values = { ...values, [name]: typed };
      } catch (error) {
        warnings.delete(name);
        const curly = typeof value === 'string' && OPENING_CURLY_QUOTE.test(value);
        const problem = toProblem(curly ? new InputError(CURLY_QUOTES) : error, name);
        problems.set(name, problem.feature ? { ...problem, given: copy(value) } : problem);
      }
      if (syntax !== 'points') return;
      const kept = valueForm === 'held' ? undefined : keptForRereading(value);
      if (kept === undefined) matrices.delete(name);
      else matrices.set(name, { given: kept, read: typed });
    };

    const { pointsIn, ...others } = given;
    if ('pointsIn' in given && 'pointsIn' in attributes) take('pointsIn', pointsIn, form);
    if (values.pointsIn !== this.values.pointsIn) {
      for (const [name, matrix] of this.matrices) {
        if (!(name in given) && same(matrix.read, present(name))) take(name, matrix.given, 'written');
      }
    }
    for (const [name, value] of Object.entries(others)) if (name in attributes) take(name, value, form);
    return [new Settings(attributes, values, problems, matrices, net, named, warnings), newShared];
  }

  /** Under declarations that differ in what is shared. What is no longer shared comes from `formerlyShared`. */
  redeclared(attributes: Attributes, formerlyShared: Values): Settings {
    const names = Object.keys(Settings.of(attributes).values);
    const values = Object.fromEntries(
      names.map((name) => [name, (name in this.values ? this.values : formerlyShared)[name]]),
    );
    return new Settings(
      attributes,
      values,
      this.problems,
      this.matrices,
      this.net,
      this.given,
      this.warnings,
    );
  }

  /** For shared attributes that have got a value from elsewhere. */
  withoutProblems(names: string[]): Settings {
    const isSolved = (name: string) => names.includes(name) && this.attributes[name].shared;
    if (![...this.problems.keys()].some(isSolved)) return this;
    const others = [...this.problems].filter(([name]) => !isSolved(name));
    return new Settings(
      this.attributes,
      this.values,
      new Map(others),
      this.matrices,
      this.net,
      this.given,
      this.warnings,
    );
  }
}

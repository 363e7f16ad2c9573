// What a browser stores of a figure, to restore it when the reader comes back to the page.
import type { Values } from '../../attributes/attribute.js';
import { same } from '../../geometry/vector.js';
import { savedNames } from '../../model/edits.js';
import type { Figure } from '../../model/figure.js';
import { wholeTreeOf } from '../../model/item.js';
import type { Field, Item } from '../../model/item.js';
import { valuesBeforeReader } from '../../model/store/resets.js';
import { storeOf } from '../../model/store/store.js';

/**
 * The saved settings by name, as JSON. Since version 2 it also holds, as `over`, what they were before the reader's edits.
 * Version 1 has neither key, and was stored for untouched figures too.
 */
interface FormState extends Values {
  version?: 2;
  over?: Values;
  /** For each variable or movable point that the reader has changed: its name, and its setting before and after. */
  fields?: { name: string; over: unknown; value: unknown }[];
}

/** The saved settings as they are, or with some `earlier` values in their place. */
function savedValues(figure: Figure, earlier: Values = {}): Values {
  const valueOf = (name: string) => (name in earlier ? earlier : figure.settings)[name];
  const values = Object.fromEntries(savedNames(figure).map((name) => [name, valueOf(name)]));
  return { ...values, points: values.points ?? storeOf(figure).sample };
}

const areEqual = (a: Values, b: Values): boolean =>
  Object.keys({ ...a, ...b }).every((name) => same(a[name], b[name]));

/** Those of a figure's children that have a name. */
export const fieldsOf = (figure: Figure): (Field & { child: Item })[] =>
  wholeTreeOf(figure).flatMap((child) => (child.field?.name ? { ...child.field, child } : []));

/** Nothing unless the reader has edited the figure. */
export function writeFormState(figure: Figure): string | null {
  const values = savedValues(figure);
  const over = savedValues(figure, valuesBeforeReader(figure));
  const fields = fieldsOf(figure).flatMap(({ child, name, setting }) => {
    const [earlier, value] = [storeOf(figure).journal.baseline.all.ownOf(child), child.own.values[setting]];
    return setting in earlier && earlier[setting] !== value
      ? { name, over: earlier[setting] ?? null, value }
      : [];
  });
  if (areEqual(values, over) && !fields.length) return null;
  return JSON.stringify({
    ...values,
    version: 2,
    over,
    ...(fields.length && { fields }),
  } satisfies FormState);
}

function parse(text: string): FormState | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return typeof parsed === 'object' && parsed !== null && !Array.isArray(parsed)
      ? (parsed as FormState)
      : undefined;
  } catch {
    return undefined;
  }
}

/** The settings to restore; none if the author has changed the figure since. Any other text is a submitted value. */
export function readFormState(figure: Figure, stored: string): Values | undefined {
  const state = parse(stored);
  if (!state) return { points: stored };
  if (state.over && !areEqual(state.over, savedValues(figure))) return undefined;
  // Version 1 knew no labels, so its silence on them takes none away.
  const names = savedNames(figure).filter((name) => state.version || name !== 'pointLabels');
  return Object.fromEntries(names.map((name) => [name, state[name]]));
}

/** The settings to restore in the children that the author has left as they were. */
export function readStoredFields(figure: Figure, stored: string): [Item, Values][] {
  const { fields } = parse(stored) ?? {};
  return fieldsOf(figure).flatMap(({ child, name, setting }) => {
    const field = Array.isArray(fields) ? fields.find((one) => one?.name === name) : undefined;
    return field && field.over === (child.own.values[setting] ?? null)
      ? [[child, { [setting]: field.value }]]
      : [];
  });
}

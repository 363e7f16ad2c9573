// An attribute is declared once. The store, forms, edits and the command all work from the declaration.
import type { Polygon } from '../geometry/vector.js';
import type { Net } from '../notation/grid.js';
import type { Warn } from '../notation/source.js';
import type { Shape } from '../shapes/shape.js';

/** What a reader knows besides the value. */
export interface ReadingContext {
  /** Whether the rows or the columns of a matrix are its points. */
  pointsIn?: 'rows' | 'columns';
  /** The points that the matrix replaces. */
  present?: Polygon;
  /** Is told of the net in which a text arranges its points, or that it has none. */
  onNet?(net: Net | undefined): void;
  /** Is told of what the text holds and is not used, and of any other reading that it has. */
  warn?: Warn;
}

export interface Reader<T> {
  /** Takes the attribute's text or a typed value. Throws an `InputError` for one that cannot be used. */
  read(value: unknown, context?: ReadingContext): T;
  /** The setting while the attribute is absent. */
  fallback: T;
  /** What is written as its value. */
  syntax: 'flag' | 'text' | 'number' | 'numbers' | 'points' | 'keyword' | 'keywords';
  keywords?: readonly string[];
  /** The attribute's text for a value, where that is more than its items with spaces between them. */
  write?(value: T): string;
}

/**
 * - `shape`: the mathematics, which is built again.
 * - `drawing`: what is painted, and how the view is fitted.
 * - `camera`: from where a figure in space is seen.
 * - `parameter`: the place on the shape.
 * - `text`: names and displayed numbers.
 * - `behaviour`: nothing in a still picture.
 */
export type Effect = 'shape' | 'drawing' | 'camera' | 'parameter' | 'text' | 'behaviour';

/** One point has been added at `index`, or removed from there, which leaves `count`. */
export interface Resize {
  index: number;
  added: boolean;
  count: number;
}

/** What a slider offers. */
export interface SliderRange {
  min: number;
  max: number;
  whole?: boolean;
  /** Where it stands while the attribute is absent. */
  usual?: number;
}

interface Traits<T> {
  /** For a number that `sliders` may name. */
  slider?(shape: Shape, settings: Values): SliderRange;
  /** Its default may depend on other settings, so it counts whether it has been given, even as its fallback. */
  hasOtherDefaults?: boolean;
  /** Its value holds points, as a path does. A new one takes back those that the reader or a script has made of them. */
  impliesPoints?: boolean;
  /** The feature without which any value but the default has no effect. */
  needs?: string;
  /** Linked figures have one value of it, which their store holds. */
  shared?: boolean;
  /** The reader's edits can change it, so a form stores it. */
  saved?: boolean;
  /** For a list that follows the points: what it becomes when one is added or removed. */
  perPoint?(list: NonNullable<T>, resize: Resize, settings: Values): T;
}

export interface Attribute<T = unknown, E extends Effect = Effect> extends Reader<T>, Traits<T> {
  affects: E;
}

export const attribute = <T, E extends Effect>(
  reader: Reader<T>,
  affects: E,
  traits: Traits<T> = {},
): Attribute<T, E> => ({ ...reader, affects, ...traits });

/** By property name. */
export type Attributes = Record<string, Attribute>;

/** Values of settings by property name, where the kind of element is not known. `undefined` stands for "not given". */
export type Values = Readonly<Record<string, unknown>>;

export type SettingsOf<A extends Attributes> = { readonly [Name in keyof A]: A[Name]['fallback'] };

/** The settings that a shape may be built from. */
export type ShapeSettings<A extends Attributes> = {
  readonly [Name in keyof A as A[Name]['affects'] extends 'shape' ? Name : never]: A[Name]['fallback'];
};

/** New values for some settings. `undefined` takes one back to its default. */
export type SettingsChange<Settings> = Partial<Settings>;

export const namesWhere = (attributes: Attributes, test: (attribute: Attribute) => unknown): string[] =>
  Object.keys(attributes).filter((name) => test(attributes[name]));

export const attributeName = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();
export const propertyName = (attribute: string): string =>
  attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

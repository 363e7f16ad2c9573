// What an author is told about an attribute that cannot be used. These stay in English.
// Those of one tag or feature are in its own folder.

import { MAX_CHILDREN, MAX_LABEL_LENGTH, MAX_POINTS } from '../limits.js';
import { count, number, quote } from './english.js';

/** The attribute's name goes in front of each of the others. */
export const aboutAttribute = (attribute: string, problem: string): string => `${attribute}: ${problem}`;
export const unknownKeyword = (
  text: string,
  nearest: string | undefined,
  options: readonly string[],
): string =>
  `${quote(text)} is unknown. ${nearest ? `Did you mean ${quote(nearest)}? ` : ''}The choices are ${options.join(', ')}.`;
export const outOfRange = (text: string, least: number, most: number): string =>
  `${quote(text)} does not work. Use a whole number ${
    most < Infinity ? `from ${least} to the limit of ${number(most)}` : `of ${least} or more`
  }.`;
export const notPositive = (text: string): string => `${quote(text)} is not positive. Use a number above 0.`;
export const badView = (text: string): string =>
  `${quote(text)} is no region. Write xmin ymin xmax ymax, such as "0 0 4 3".`;
export const wrongCount = (found: number, noun: string, needed: number, points: number): string =>
  `found ${count(found, noun)}, but ${count(points, 'point')} need ${number(needed)}: ${needed > points ? `points + degree + 1, at degree ${needed - points - 1}` : 'one each'}.`;
export const tooFewPoints = (found: number, least: number, degree?: number): string =>
  `found ${count(found, 'point')}, but ${degree ? `degree ${degree}` : 'this figure'} needs at least ${least}.`;
export const degreeTooHigh = (points: number, most: number): string =>
  `${count(points, 'point')} make degree ${points - 1}, over the limit of degree ${most}. Use at most ${most + 1} points, or a spline.`;
export const noSuchFigure = (id: string): string =>
  `no figure has the id ${quote(id)}. Give that id to a figure on this page.`;
export const misspelt = (nearest: string): string =>
  `there is no such attribute. Did you mean ${quote(nearest)}?`;
export const unclosed = (tag: string): string =>
  `it has no closing tag, and hides what follows. End it with </${tag}>.`;
export const misplaced = (inner: string): string =>
  `${inner} is in it, where nothing is shown. Put that in the page's text, or in an element with slot="caption".`;
export const NEEDS_FIGURE = 'is missing. Give a figure an id, and name it here.';

export const CURLY_QUOTES = 'the value is in curly quotes. Put it in straight ones.';

export const orderTooHigh = (order: number, most: number): string =>
  `derivativeAt: order ${order} is over the limit of ${most} for a rational curve.`;

export const notBetween = (text: string, least: number, most: number): string =>
  `${quote(text)} does not work. Use a number ${most < Infinity ? `from ${least} to ${most}` : `of ${least} or more`}.`;
export const labelTooLong = (text: string): string =>
  `${quote(text)} is over the limit of ${MAX_LABEL_LENGTH} characters for a label.`;
export const orHex = (problem: string): string => `${problem} Or write a name of CSS's, or #rrggbb.`;
export const orCssColor = (problem: string): string => `${problem} Or write #rrggbb. A name of CSS's`;
export const noSuchPoint = (index: number, points: number): string =>
  `"${index}" is no index of ${count(points, 'point')}. Use 0 to ${points - 1}.`;

export const tooManyChildren = `its marks, formulas and overlays are over the limit of ${MAX_CHILDREN}. The others are not drawn.`;
export const aboutChild = (tag: string, name: string, problem: string): string =>
  `${tag} ${name}: ${problem}`;
export const NEEDS_PARENT = 'it is in no figure. Put it between the tags of one.';
export const OVERLAY_FOLLOWS =
  'an overlay shares its points with its parent or has its own. Remove either for or overlay.';
export const FOLLOWS_OVERLAY =
  'it names an overlay, which only a companion can follow. Name the figure around it.';
export const overlayDimension = (found: number, needed: number): string =>
  `found ${count(found, 'coordinate')}, but the figure's points have ${needed}.`;

export const FOR_CURVES = 'it applies to a curve, and this is a surface. Remove it.';
export const FOR_THE_PLANE =
  'it applies to a curve in the plane. Remove it, or give the points two coordinates.';
export const tooManyRepeats = (found: number, most: number): string =>
  `"${found}" is over the limit of ${most} for what repeat draws here.`;

export const NOT_A_LANGUAGE =
  'bezierLanguages: push an object such as { lang: "de", words: { play: "Los" } }.';
export const badWord = (key: string): string =>
  `bezierLanguages: ${quote(key)} is passed over. Use a key of the English words, with a text or a function that returns one.`;

export const needsFeature = (feature: string, use: string): string =>
  `${use} needs the feature ${feature}. Import bezier-elements/features/${feature}.js.`;
export const notPlain = (text: string): string => `${quote(text.trim())} is not in plain decimals, and so`;
export const notFetchedYet = (feature: string, use: string): string =>
  `${use} needs the feature ${feature}, which is not fetched yet. Await ready(element) first, which bezier-elements/auto.js exports, or import bezier-elements/features/${feature}.js.`;
const FROM_ANOTHER_SCRIPT =
  'belongs to another version of bezier-elements, or to another library. Load only one version.';
export const strangerChild = `it is not drawn, because its tag ${FROM_ANOTHER_SCRIPT}`;
export const strangerParent = `it is not drawn, because the figure around it ${FROM_ANOTHER_SCRIPT}`;
export const strangerFigure = (id: string): string => `the figure ${quote(id)} ${FROM_ANOTHER_SCRIPT}`;
export const tooManyPoints = `point count is over the limit of ${number(MAX_POINTS)}.`;

// What an author is told about this tag's attributes. A `place` is a line of `obj`, or a face of `faces`.
import { MAX_FACE_CORNERS, MAX_FACES, MAX_TEXT_LENGTH } from '../../limits.js';
import { count, number, quote } from '../../messages/english.js';

export const NEEDS_FACES =
  'is missing. List the indices of each face from 0, with ; between faces, as in "0 1 2; 0 2 3".';
export const notAnIndex = (place: string, text: string): string =>
  `${place}: ${quote(text)} is no index of a point. Use whole numbers.`;
export const noSuchVertex = (place: string, text: string, vertices: number, first: number): string =>
  `${place}: ${quote(text)} is no index of ${count(vertices, 'point')}. Use ${first} to ${vertices - 1 + first}.`;
export const tooFewCorners = (place: string, found: number): string =>
  `${place} has ${count(found, 'corner')}, but a face needs 3 or more.`;
export const tooManyCorners = (place: string, found: number): string =>
  `${place} has ${count(found, 'corner')}, over the limit of ${MAX_FACE_CORNERS}. Divide that face.`;
export const repeatedCorner = (place: string, index: number): string =>
  `${place} has the point ${index} twice. List each corner once.`;
export const edgeOfThree = (from: number, to: number, places: string[]): string =>
  `the edge from ${from} to ${to} belongs to ${count(places.length, 'face')} (${places.slice(0, 5).join(', ')}), and only an edge of one or two can be refined.`;
export const notATriangle = (place: string, found: number): string =>
  `${place} has ${count(found, 'corner')}, but loop takes only triangles. Divide that face, or use catmull-clark.`;
export const tooManyFaces = (depth: number, deepest: number): string =>
  `"${depth}" is over the limit of ${number(MAX_FACES)} faces. Use at most ${deepest}.`;
export const TOO_MANY_FACES = `its faces are over the limit of ${number(MAX_FACES)}.`;
export const badVertex = (place: string, text: string): string =>
  `${place}: cannot read ${quote(text)}. A vertex has three numbers, as in v 1 0.5 2.`;
export const badStatement = (place: string, word: string): string =>
  `${place}: ${quote(word)} starts no line of an OBJ file. Give the file's text, with lines such as v 0 0 1 and f 1 2 3.`;
export const NO_FACES_IN_OBJ = 'it has no face. Add lines such as f 1 2 3.';
export const notDrawn = (place: string, word: string): string =>
  `${place}: ${quote(word)} is no vertex or face, and is not drawn.`;
export const otherCount = (found: number, needed: number): string =>
  `found ${count(found, 'point')}, but obj has ${number(needed)}. Remove either points or obj.`;
export const OBJ_HAS_FACES = 'it has no effect beside obj, which has faces of its own.';
export const onNoFace = (indices: number[]): string =>
  `${count(indices.length, 'point')} on no face, from index ${indices[0]} on, will not be refined.`;
export const OBJ_TOO_LONG = `the text is over the limit of ${number(MAX_TEXT_LENGTH)} characters.`;

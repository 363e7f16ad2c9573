// The faces that an author gives, and what keeps them from being refined.
import type { Reader } from '../../attributes/attribute.js';
import { edgesOfFaces } from '../../geometry/mesh.js';
import type { Faces } from '../../geometry/mesh.js';
import { MAX_FACE_CORNERS, MAX_FACES, MAX_TEXT_LENGTH } from '../../limits.js';
import { InputError } from '../../notation/input-error.js';
import * as errors from './errors.js';

/** Faces count from 1, as lines do. */
export const placeOfFace = (index: number): string => `face ${index + 1}`;

/** `;` ends a face. Without any, a closing bracket does, or else a line. */
function readFaces(value: unknown): Faces | undefined {
  const text = Array.isArray(value)
    ? value.map(String).join(Array.isArray(value[0]) ? ';' : ' ')
    : String(value);
  if (text.length > MAX_TEXT_LENGTH) throw new InputError(errors.OBJ_TOO_LONG);
  const separator = [/;/, /[)\]}]/].find((sign) => sign.test(text)) ?? /\n/;
  const lists = text
    .split(separator)
    .map((face) => face.match(/[^\s,()[\]{}]+/g))
    .filter((words) => !!words);
  const faces = lists.map((words, f) =>
    words.map((word) => {
      if (!/^-?\d+$/.test(word)) throw new InputError(errors.notAnIndex(placeOfFace(f), word));
      return Number(word);
    }),
  );
  return faces.length ? faces : undefined;
}

export const faceList: Reader<Faces | undefined> = {
  read: readFaces,
  write: (faces = []) => faces.map((face) => face.join(' ')).join('; '),
  fallback: undefined,
  syntax: 'text',
};

export interface Source {
  /** The attribute that they come from, which counts its vertices from `firstIndex`. */
  attribute: 'faces' | 'obj';
  firstIndex: number;
  placeOf(face: number): string;
}

/** @throws {InputError} */
export function checkFaces(faces: Faces, vertices: number, onlyTriangles: boolean, source: Source): void {
  const { attribute, firstIndex, placeOf } = source;
  const refuse = (text: string) => {
    throw new InputError(text, attribute);
  };
  if (faces.length > MAX_FACES) refuse(errors.TOO_MANY_FACES);
  faces.forEach((face, f) => {
    if (face.length > MAX_FACE_CORNERS) refuse(errors.tooManyCorners(placeOf(f), face.length));
    const [missing, repeated] = [
      face.find((i) => i < 0 || i >= vertices),
      face.find((i, k) => face.indexOf(i) < k),
    ];
    if (missing !== undefined) refuse(errors.noSuchVertex(placeOf(f), String(missing), vertices, firstIndex));
    if (face.length < 3) refuse(errors.tooFewCorners(placeOf(f), face.length));
    if (repeated !== undefined) refuse(errors.repeatedCorner(placeOf(f), repeated + firstIndex));
    if (onlyTriangles && face.length > 3) refuse(errors.notATriangle(placeOf(f), face.length));
  });
  const edge = edgesOfFaces(faces).all.find((one) => one.faces.length > 2);
  if (edge) refuse(errors.edgeOfThree(edge.from + firstIndex, edge.to + firstIndex, edge.faces.map(placeOf)));
}

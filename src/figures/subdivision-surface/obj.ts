// Wavefront OBJ, as Blender, MeshLab and course handouts write it.
import type { Mesh } from '../../geometry/mesh.js';
import { MAX_MAGNITUDE, MAX_POINTS, MAX_TEXT_LENGTH } from '../../limits.js';
import { memoizeRecent } from '../../memoize.js';
import { tooManyPoints } from '../../messages/errors.js';
import { InputError } from '../../notation/input-error.js';
import * as errors from './errors.js';

export interface ObjMesh extends Mesh {
  /** Where each face stands. */
  places: string[];
  warning?: string;
}

/** Textures, normals, groups and materials say nothing about the shape. */
const PASSED_OVER =
  'vt vn vp o g s mg mtllib usemtl maplib usemap bevel c_interp d_interp lod shadow_obj trace_obj'.split(' ');
/** Lines, points and free-form pieces do, but are no mesh. */
const NOT_DRAWN = 'l p cstype deg bmat step curv curv2 surf parm trim hole scrv sp end con ctech stech'.split(
  ' ',
);
/** XML and some editors turn an attribute's line breaks into spaces. */
const BEFORE_STATEMENT = /\s+(?=(?:v|vt|vn|f)\s+[-+.\d])/;

interface Statement {
  place: string;
  words: string[];
}

function statementsOf(text: string): Statement[] {
  const lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  let open = '';
  return lines.flatMap((line, i) => {
    const whole = open + line.replace(/#.*/, '').trim();
    open = whole.endsWith('\\') ? `${whole.slice(0, -1)} ` : '';
    const parts = open || !whole ? [] : whole.split(BEFORE_STATEMENT);
    return parts.map((part) => ({ place: `line ${i + 1}`, words: part.split(/\s+/) }));
  });
}

/** A weight or a colour may follow its coordinates. */
function readVertex({ place, words }: Statement): number[] {
  const numbers = words.slice(1).map(Number);
  if (numbers.length < 3 || !numbers.every((x) => Math.abs(x) <= MAX_MAGNITUDE))
    throw new InputError(errors.badVertex(place, words.join(' ')));
  return numbers.slice(0, 3);
}

/** A corner is `v`, `v/vt`, `v//vn` or `v/vt/vn`, from 1. A negative one counts back from the last vertex so far. */
function readFace({ place, words }: Statement, before: number, all: number): number[] {
  return words.slice(1).map((word) => {
    const [text] = word.split('/');
    if (!/^[-+]?\d+$/.test(text)) throw new InputError(errors.notAnIndex(place, word));
    const index = +text < 0 ? before + +text : +text - 1;
    if (index < 0 || index >= all)
      throw new InputError(errors.noSuchVertex(place, text, +text < 0 ? before : all, 1));
    return index;
  });
}

/** @throws {InputError} */
export const readOBJ = memoizeRecent(8, (text: string): ObjMesh => {
  if (text.length > MAX_TEXT_LENGTH) throw new InputError(errors.OBJ_TOO_LONG);
  const statements = statementsOf(text);
  const all = statements.filter(({ words }) => words[0] === 'v').length;
  if (all > MAX_POINTS) throw new InputError(tooManyPoints);
  const mesh: ObjMesh = { vertices: [], faces: [], places: [] };
  for (const statement of statements) {
    const { place, words: [word] } = statement; // prettier-ignore
    if (word === 'v') mesh.vertices.push(readVertex(statement));
    else if (word === 'f' || word === 'fo') {
      mesh.faces.push(readFace(statement, mesh.vertices.length, all));
      mesh.places.push(place);
    } else if (NOT_DRAWN.includes(word)) mesh.warning ??= errors.notDrawn(place, word);
    else if (!PASSED_OVER.includes(word)) throw new InputError(errors.badStatement(place, word));
  }
  if (!mesh.faces.length) throw new InputError(errors.NO_FACES_IN_OBJ);
  return mesh;
});

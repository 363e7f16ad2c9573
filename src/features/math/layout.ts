// Where each sign of some mathematics goes. Rules and accents are signs too, so a label stays one text, in one colour.
import { sum, times } from '../../geometry/vector.js';
import type { Run } from '../../notation/math-text.js';
import { ascentOf, descentOf, widthOf } from './metrics.js';
import type { Atom } from './parse.js';
import { SPACES } from './signs.js';
import type { Accent, Face, Role } from './signs.js';

/** In pixels, from the left end of its baseline. */
export interface Box {
  runs: Run[];
  width: number;
  ascent: number;
  descent: number;
}

interface Style {
  size: number;
  face?: Face;
  /** Whether it is in a script or a fraction, where operators get no room. */
  isTight?: boolean;
}

const LEAST_SIZE = 8.5;
/** In ems: the height of a fraction's bar, and where an underscore lies under its baseline. */
const [AXIS, UNDERSCORE] = [0.26, 0.11];
const ROOM: Partial<Record<Role, number>> = { operator: 2 / 9, relation: 5 / 18 };
/** As they stand over a small letter. */
const ACCENT_SIGNS: Partial<Record<Accent, string>> = {
  '\\hat': 'ˆ',
  '\\tilde': '˜',
  '\\dot': '˙',
  '\\ddot': '¨',
};

const smaller = (style: Style, factor: number): Style => ({
  ...style,
  size: Math.max(style.size * factor, LEAST_SIZE),
  isTight: true,
});

const gap = (width: number): Box => ({ runs: [], width, ascent: 0, descent: 0 });

export function textBox(text: string, size: number, isItalic = false, isBold = false): Box {
  // SVG drops a plain space at the end of a run.
  const runs = [{ text: text.replaceAll(' ', '\xa0'), x: 0, y: 0, size, isItalic, isBold }];
  return {
    runs,
    width: size * widthOf(text, isItalic, isBold),
    ascent: size * ascentOf(text),
    descent: size * descentOf(text),
  };
}

/** Each box with where it goes. */
function compose(parts: [box: Box, x: number, y: number][]): Box {
  const most = (measure: (box: Box, x: number, y: number) => number) =>
    Math.max(0, ...parts.map((part) => measure(...part)));
  return {
    runs: parts.flatMap(([{ runs }, x, y]) => runs.map((run) => ({ ...run, x: run.x + x, y: run.y + y }))),
    width: most(({ width }, x) => x + width),
    ascent: most(({ ascent }, _, y) => ascent - y),
    descent: most(({ descent }, _, y) => descent + y),
  };
}

export const sideBySide = (boxes: Box[]): Box =>
  compose(boxes.map((box, i) => [box, sum(boxes.slice(0, i).map(({ width }) => width)), 0]));

/** On the baseline. It is made of underscores that overlap. */
function rule(width: number, largest: number): Box {
  const size = Math.min(largest, 2 * width);
  const steps = Math.ceil((width - size / 2) / (0.45 * size) - 1e-6);
  const runs = times(steps + 1, (i) => ({
    text: '_',
    x: steps > 0 ? (i * (width - size / 2)) / steps : 0,
    y: -UNDERSCORE * size,
    size,
  }));
  return { runs: width > 0 ? runs : [], width, ascent: 0.5, descent: 0.5 };
}

function roleOf(atom: Atom | undefined): Role | undefined {
  return atom?.kind === 'scripts'
    ? roleOf(atom.base)
    : atom?.kind === 'sign'
      ? atom.role
      : atom && 'ordinary';
}

/** In ems. A sign that has nothing to its left to work on, as in −x, is no operator. */
function roomAround(atoms: Atom[], i: number): [before: number, after: number] {
  const [before, role, after] = [i - 1, i, i + 1].map((k) => roleOf(atoms[k]));
  const isUnary = role === 'operator' && before !== 'ordinary' && before !== 'close';
  if (role === 'punctuation') return [0, after ? 1 / 6 : 0];
  if (role === 'function')
    return [before === 'ordinary' || before === 'close' ? 1 / 6 : 0, after === 'ordinary' ? 1 / 6 : 0];
  const room = (!isUnary && ROOM[role!]) || 0;
  return [before && before !== role ? room : 0, after && after !== role ? room : 0];
}

function withScripts({ base, sub, sup }: Extract<Atom, { kind: 'scripts' }>, style: Style): Box {
  const box = layOut(base, style);
  const [low, high] = [sub, sup].map((script) => script && layOut(script, smaller(style, 0.72)));
  const rise = Math.max(0.42 * style.size, box.ascent - 0.35 * style.size);
  const drop = Math.max((high ? 0.3 : 0.24) * style.size, box.descent);
  return compose([[box, 0, 0], [low ?? gap(0), box.width, low ? drop : 0], [high ?? gap(0), box.width, high ? -rise : 0]]); // prettier-ignore
}

function fraction(above: Box, below: Box, { size }: Style): Box {
  const width = Math.max(above.width, below.width) + 0.15 * size;
  const [axis, clear, side] = [-AXIS * size, 0.14 * size, 0.1 * size];
  return compose([
    [above, side + (width - above.width) / 2, axis - clear - above.descent],
    [rule(width, size), side, axis],
    [below, side + (width - below.width) / 2, axis + clear + below.ascent],
    [gap(side), side + width, 0],
  ]);
}

function root(base: Box, degree: Box | undefined, { size }: Style): Box {
  const top = Math.max(base.ascent, 0.6 * size) + 0.14 * size;
  // The radical sign is 0.92 em high, and 0.55 wide.
  const signSize = (top + base.descent + 0.08 * size) / 0.92;
  const left = degree ? Math.max(degree.width - 0.25 * signSize, 0) : 0;
  const start = left + 0.54 * signSize;
  return compose([
    [degree ?? gap(0), 0, -0.55 * top],
    [{ ...textBox('√', signSize), width: 0, descent: 0 }, left, 0.92 * signSize - top],
    [rule(base.width + 1, size), start, -top],
    [base, start + 1, 0],
  ]);
}

function accented(base: Box, accent: Accent, { size }: Style): Box {
  const slant = base.runs[0]?.isItalic ? 0.12 * base.ascent : 0;
  const over = (mark: Box, y: number) => ({ ...compose([[base, 0, 0], [mark, (base.width - mark.width) / 2 + slant, y]]), width: base.width }); // prettier-ignore
  const sign = ACCENT_SIGNS[accent];
  if (sign) return over({ ...textBox(sign, size), width: size / 3 }, 0.46 * size - base.ascent);
  if (accent === '\\vec') return over({ ...textBox('→', 0.55 * size), width: 0.55 * size }, -base.ascent);
  return over(
    rule(accent === '\\bar' ? Math.min(0.8 * base.width, 0.5 * size) : base.width, size),
    -base.ascent - 0.12 * size,
  );
}

export function layOut(atom: Atom, style: Style): Box {
  const { size, face } = style;
  switch (atom.kind) {
    case 'sign': {
      // A prime is always in a script, and is small and high of itself.
      if (atom.text === '′') return { ...compose([[textBox('′', size / 0.72), 0, 0.55 * size]]), descent: 0 };
      const isVariable = atom.role === 'ordinary' && /^[\p{Ll}\p{Script=Latin}]/u.test(atom.text);
      return textBox(atom.text, size, isVariable && (!face || face === '\\mathit'), face === '\\mathbf');
    }
    case 'space':
      return gap(size * SPACES.get(atom.command)!);
    case 'words':
      return textBox(atom.text, size);
    case 'group':
      return sideBySide(
        atom.atoms.flatMap((one, i) => {
          const [before, after] = style.isTight ? [0, 0] : roomAround(atom.atoms, i);
          return [gap(before * size), layOut(one, { ...style, face: atom.face ?? face }), gap(after * size)];
        }),
      );
    case 'scripts':
      return withScripts(atom, style);
    case 'fraction':
      return fraction(
        layOut(atom.above, smaller(style, 0.78)),
        layOut(atom.below, smaller(style, 0.78)),
        style,
      );
    case 'root':
      return root(layOut(atom.base, style), atom.degree && layOut(atom.degree, smaller(style, 0.5)), style);
    case 'accent':
      return accented(layOut(atom.base, style), atom.accent, style);
  }
}

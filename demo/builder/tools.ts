// The tools, and what each adds to the markup once it has its clicks.
import type { FigureElement } from 'bezier-elements';
import { namesOf } from 'bezier-elements/editing.js';
import type { Anchor } from 'bezier-elements/editing.js';
import type { Outcome } from './editor.js';
import { addChild } from './edits/structure.js';
import type { Changes, Markup, Tag } from './markup.js';

export interface Work {
  markup: Markup;
  figure: Tag;
  live: FigureElement;
  /** Each as the figure has to write it. */
  picks: Anchor[];
}

export interface Tool {
  name: string;
  /** A path on 20 × 20. */
  icon: string;
  hint: string;
  /** How many clicks it takes: the fewest, and the most. */
  clicks?: [number, number];
  /** The kind of place that it takes, if not any. */
  only?: Anchor['kind'];
  /** Whether the author is to type its words at once. */
  asksForWords?: boolean;
  /** One that has this and no clicks acts as it is chosen. */
  make?(work: Work): Outcome;
}

/** A lower-case letter is not taken where it means something else in a formula. */
const LETTERS = { points: 'ABCDEFGHKLMNQRSUVWZ', middles: 'MNKL', numbers: 'kmnsr' };

function freeName({ markup, live }: Work, letters: string): string {
  const taken = new Set([
    ...namesOf(live).flatMap(({ names }) => names),
    ...markup.tags.map(({ attributes }) => attributes.name?.replace('_', '')),
  ]);
  for (let round = 0; ; round++) {
    const letter = [...letters].find((one) => !taken.has(round ? one + round : one));
    if (letter) return round ? `${letter}_${round}` : letter;
  }
}

/** `t=0.3` and `t` are anchors, and in an expression have to be written out. */
function expressionOf({ anchor, kind }: Anchor): string {
  if (kind === 'place') return `(${anchor})`;
  return anchor.replace(/(?<=^|\.)t(?:=(.*))?$/, (_, value = 't') => `point(${value})`);
}

const listOf = ({ picks }: Work): string => picks.map(({ anchor }) => anchor).join(' ');
const child = ({ markup, figure }: Work, name: string, attributes: Changes) =>
  addChild(markup, figure, name, attributes);

function pointOnCurve(work: Work): Outcome {
  const [{ anchor, kind, element }] = work.picks;
  if (kind !== 'curve')
    return { markup: work.markup, notice: { text: 'This figure has no curve to put a point on.' } };
  const [[owner, value], name] = [anchor.split('t='), freeName(work, LETTERS.numbers)];
  const [min, max] = (element as FigureElement).domain.map(String);
  const { markup } = child(work, 'curve-variable', { name, value, min, max, hidden: '' });
  return child({ ...work, markup }, 'curve-point', {
    name: freeName(work, LETTERS.points),
    at: `${owner}point(${name})`,
    movable: name,
  });
}

export const TOOLS: Record<string, Tool> = {
  select: {
    name: 'Select',
    icon: 'M5 3v13l4-4 2 5 2-1-2-5h5z',
    hint: 'Drag a point. Click a thing to see its properties, and double-click to rename it.',
  },
  'control-point': {
    name: 'Control point',
    icon: 'M3 16 8 6l9 4M14 14h5M16.5 11.5v5',
    hint: 'Click to add a control point, or on the polygon to put one between two.',
  },
  point: {
    name: 'Point',
    icon: 'M8 10a2 2 0 1 0 4 0a2 2 0 1 0-4 0',
    hint: 'Click where the point goes.',
    clicks: [1, 1],
    make: (work) => {
      const [{ anchor, kind }] = work.picks;
      return child(work, 'curve-point', {
        name: freeName(work, LETTERS.points),
        at: anchor,
        movable: kind === 'place' ? '' : undefined,
      });
    },
  },
  line: {
    name: 'Line',
    icon: 'M3 16 17 4',
    hint: 'Click its two ends.',
    clicks: [2, 2],
    make: (work) => child(work, 'curve-mark', { at: listOf(work) }),
  },
  arrow: {
    name: 'Arrow',
    icon: 'M3 16 17 4M11 4h6v6',
    hint: 'Click its tail, and then its tip.',
    clicks: [2, 2],
    make: (work) => child(work, 'curve-mark', { at: listOf(work), shape: 'arrow' }),
  },
  region: {
    name: 'Region',
    icon: 'M3 15 7 4l10 3-3 9z',
    hint: 'Click its corners, and then the first again.',
    clicks: [3, Infinity],
    make: (work) => child(work, 'curve-mark', { at: listOf(work), shape: 'area' }),
  },
  label: {
    name: 'Label',
    icon: 'M4 5h12M10 5v11',
    hint: 'Click where the words go.',
    clicks: [1, 1],
    asksForWords: true,
    make: (work) => child(work, 'curve-mark', { at: listOf(work), shape: 'text', text: 'Label' }),
  },
  midpoint: {
    name: 'Midpoint',
    icon: 'M3 16 17 4M8 8l4 4',
    hint: 'Click the two points that it lies between.',
    clicks: [2, 2],
    make: (work) =>
      child(work, 'curve-point', {
        name: freeName(work, LETTERS.middles),
        at: `(${work.picks.map(expressionOf).join(' + ')})/2`,
      }),
  },
  'on-curve': {
    name: 'Point on curve',
    icon: 'M2 16Q10-2 18 16M8.5 7a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0',
    hint: 'Click a curve. The point can then slide along it.',
    clicks: [1, 1],
    only: 'curve',
    make: pointOnCurve,
  },
  curve: {
    name: 'Another curve',
    icon: 'M2 15C8-4 11 24 18 5',
    hint: 'Click points for it to pass through, and then the last again.',
    clicks: [2, Infinity],
    make: (work) => {
      const isTied = work.picks.every(({ kind }) => kind === 'point');
      const points = isTied
        ? { at: listOf(work) }
        : { points: work.picks.map(({ point }) => point.map((x) => +x.toPrecision(6))).join(' ') };
      return child(work, 'interpolating-spline', {
        overlay: '',
        ...points,
        hide: isTied ? undefined : 'labels',
      });
    },
  },
  formula: {
    name: 'Formula',
    icon: 'M4 17c5 0 1-14 7-14M5 8h5M12 11l5 6M17 11l-5 6',
    hint: 'Type the formula among its properties.',
    make: (work) =>
      child(
        work,
        'curve-formula',
        work.live.pointAt().length > 2 || work.live.points[0]?.length > 2
          ? { x: 't', y: 't', z: 't^2' }
          : { y: 'sin(x)' },
      ),
  },
  slider: {
    name: 'Slider',
    icon: 'M2 10h16M12 6v8',
    hint: 'Use its name in a formula, or in the place of a point.',
    make: (work) => child(work, 'curve-variable', { name: freeName(work, LETTERS.numbers), value: '0.5' }),
  },
};

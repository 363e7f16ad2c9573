// Puts the rules to work: first the noise goes, then each format has its turn, and the core reads what is left.
import type { Grid } from '../../notation/grid.js';
import { blank } from '../../notation/source.js';
import type { Source } from '../../notation/source.js';
import { readLists } from './parser/lists.js';
import { tokenizer } from './parser/tokens.js';
import { toTree } from './parser/tree.js';
import type { Noise, Rule } from './rule.js';

export interface Reader {
  withoutNoise: (source: Source) => Source;
  readGrid: (source: Source) => Grid;
}

function noiseFilter(rules: Noise[]): Reader['withoutNoise'] {
  const anyNoise = new RegExp(rules.map(({ noise }) => `(${noise.source})`).join('|'), 'gm');
  return (source) => ({
    ...source,
    text: source.text.replace(anyNoise, (found, ...groups) => {
      const { becomes = blank } = rules[groups.findIndex((group) => group !== undefined)];
      return becomes(found);
    }),
  });
}

export function createReader(rules: readonly Rule[]): Reader {
  const withoutNoise = noiseFilter(rules.filter((rule) => 'noise' in rule));
  const tokenAt = tokenizer(rules.filter((rule) => 'token' in rule));
  const remarks = rules.filter((rule) => 'isRemark' in rule);
  const formats = rules.filter((rule) => 'read' in rule);

  function readFrom(turn: number, source: Source): Grid {
    if (turn < formats.length) return formats[turn].read(source, (rest) => readFrom(turn + 1, rest));
    return readLists(source, toTree(source, tokenAt), remarks);
  }

  return { withoutNoise, readGrid: (source) => readFrom(0, withoutNoise(source)) };
}

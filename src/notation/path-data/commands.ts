// The grammar of SVG path data: https://www.w3.org/TR/SVG2/paths.html#PathDataBNF
import { MAX_MAGNITUDE, MAX_PATH_SEGMENTS } from '../../limits.js';
import * as errors from '../../messages/input-errors.js';
import { InputError } from '../input-error.js';
import { refuse } from '../source.js';
import type { Source } from '../source.js';

/** A command that is repeated without its letter is listed each time. */
export interface Command {
  letter: string;
  numbers: number[];
}

const NUMBER_COUNTS: Record<string, number> = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7, Z: 0 };
/** Among an arc's numbers. A flag is one digit, and needs nothing to separate it from what follows. */
const ARC_FLAGS = [3, 4];
/** More pairs after a move are lines. */
const REPEATS_AS: Record<string, string> = { M: 'L', m: 'l' };

const SPACE = /\s*/y;
const COMMA = /,\s*/y;
const LETTER = /[MLHVCSQTAZ]/iy;
/** It ends where it can go no further, so `1-2` and `.5.5` are two numbers each. */
const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const FLAG = /[01]/y;

export function readCommands(source: Source): Command[] {
  const { text } = source;
  const commands: Command[] = [];
  let at = 0;

  function sees(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0];
  }

  /** Moves past a match and the white space after it. */
  function take(pattern: RegExp): string | undefined {
    const found = sees(pattern);
    if (found === undefined) return;
    at += found.length;
    at += sees(SPACE)!.length;
    return found;
  }

  /** Whether more numbers follow. Programs also write a comma before the next command. */
  const takeSeparator = (): boolean => (take(COMMA) ? at < text.length && !sees(LETTER) : !!sees(NUMBER));

  const refuseRest = (message: (rest: string) => string) => refuse(source, { at, end: text.length }, message);

  function readNumbers(letter: string, start: number): number[] {
    const name = letter.toUpperCase();
    const count = NUMBER_COUNTS[name];
    return Array.from({ length: count }, (_, i) => {
      if (i > 0) take(COMMA);
      const from = at;
      const found = take(name === 'A' && ARC_FLAGS.includes(i) ? FLAG : NUMBER);
      if (found === undefined) {
        if (sees(NUMBER)) refuse(source, { at, end: at + sees(NUMBER)!.length }, errors.badArcFlag);
        if (at < text.length && !sees(LETTER)) refuseRest(errors.notPathData);
        refuse(source, { at: start, end: at }, (written) => errors.shortCommand(written, letter, count));
      }
      const value = Number(found);
      return Math.abs(value) > MAX_MAGNITUDE
        ? refuse(source, { at: from, end: at }, errors.numberTooLarge)
        : value;
    });
  }

  take(SPACE);
  if (at < text.length && !/m/i.test(text[at])) refuseRest(errors.pathNeedsMove);
  while (at < text.length) {
    let start = at;
    let letter = take(LETTER) ?? refuseRest(errors.notPathData);
    do {
      commands.push({ letter, numbers: readNumbers(letter, start) });
      // A piece may have a move before it and a close after it.
      if (commands.length > 3 * MAX_PATH_SEGMENTS) throw new InputError(errors.tooManySegments);
      letter = REPEATS_AS[letter] ?? letter;
      start = at;
    } while (!/z/i.test(letter) && takeSeparator());
    take(COMMA);
  }
  return commands;
}

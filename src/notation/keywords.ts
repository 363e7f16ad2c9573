import { unknownKeyword } from '../messages/errors.js';
import { InputError } from './input-error.js';

/** Levenshtein's distance. */
export function editDistance(a: string, b: string): number {
  let row = [...b, ''].map((_, k) => k);
  [...a].forEach((letter, i) => {
    const next = [i + 1];
    [...b].forEach((other, k) =>
      next.push(Math.min(next[k] + 1, row[k + 1] + 1, row[k] + +(letter !== other))),
    );
    row = next;
  });
  return row[row.length - 1];
}

/** The option that is most like `text`, if any is like it. */
export function nearestOf<T extends string>(text: string, options: readonly T[]): T | undefined {
  const word = text.trim().toLowerCase().slice(0, 40);
  // The start of a long option is nearly as good a match as the whole.
  const distances = options.map((option) =>
    Math.min(
      ...[option, option.slice(0, word.length)].map(
        (part, i) => editDistance(word, part.toLowerCase()) + 1.5 * i,
      ),
    ),
  );
  const least = Math.min(...distances);
  return least <= Math.max(2, word.length / 2) ? options[distances.indexOf(least)] : undefined;
}

/** The option that `text` names, in any letter case. The error for any other text suggests one that is near. */
export function readKeyword<T extends string>(text: string, options: readonly T[]): T {
  const word = text.trim().toLowerCase();
  const exact = options.find((option) => option.toLowerCase() === word);
  if (exact) return exact;
  throw new InputError(unknownKeyword(text.trim(), nearestOf(text, options), options));
}

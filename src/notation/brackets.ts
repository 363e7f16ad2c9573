export const isOpener = (sign: string): boolean => sign === '(' || sign === '[' || sign === '{';
export const isCloser = (sign: string): boolean => sign === ')' || sign === ']' || sign === '}';

/** Cuts a text where a sticky pattern matches, other than within brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (isOpener(text[at])) depth++;
    else if (isCloser(text[at])) depth = Math.max(depth - 1, 0);
    separator.lastIndex = at;
    if (depth || !separator.test(text)) continue;
    parts.push(text.slice(start, at));
    at = (start = separator.lastIndex) - 1;
  }
  return [...parts, text.slice(start)];
}

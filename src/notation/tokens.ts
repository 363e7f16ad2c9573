/** What lies between values: separators, and the decoration of LaTeX, TikZ, NumPy and R. */
const GAP =
  /[\s,;&$]|\\(?:[\\,; ]|left|right|q?quad|draw(?:\[[^[\]]*\])?)|\.\.|--|(?:and|controls|const)\b|dtype=[\w.]+|\[,\d+\]|\[\d+,\](?= +[-\d])/;
/** `cpoly =`, `"x":`, `b_{3} =`, `p <-`. The bound on its length keeps a failed match cheap. */
const LABEL = /["']?([a-zα-ω\\][\w₀-₉{}.']{0,40})"? *(?::?=|:|<-)/;
/** A bracket, after a point's name or a known wrapper. Any other word would be a function to evaluate. */
const OPEN =
  /\\begin{.?matrix}|\\{|(?:[a-z]_?(?:{\d+}|[\d₀-₉]*)'? ?|(?:\w+\.)?(?:array|matrix|tensor|list|rbind|point|vec(?:tor)?\d?|polyline))?[([{]/;
const CLOSE = /(\\end{.?matrix}|\\}|[)\]}])(\.?'|[.^]T\b|\^\\top|ᵀ)?/;
/** Anything else runs to the next separator, so that `2pi` and `1-2` stay whole and are refused whole. */
const WORD = /.[^\s,;&$\\()[\]{}]*/;

const TOKEN = RegExp(`(${GAP.source})|${LABEL.source}|(${OPEN.source})|${CLOSE.source}|${WORD.source}`, 'gi');

/** Each token is `[text, gap, label, open, close, transpose]`; one with none of the five is a word. */
export const tokenize = (text: string) =>
  // MATLAB's `...` joins two lines. Alone on a line it marks rows left out, and stays to be refused.
  text.replace(/([^\s.]) *\.\.\. *\n/g, '$1 ').matchAll(TOKEN);

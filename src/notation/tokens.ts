/** What lies between values: separators, and the joints of a TikZ path. */
const GAP = /([\s,;&]|\.\.|--|and|controls|const|new)/;
/** `cpoly =`, `"x":`, `b_{3} =`, `p <-`. The bound on its length keeps a failed match cheap. */
const LABEL = /["']?([a-z\\][\w\u2080-\u2089{}.']{0,40})"? *(?:[=:]|<-)/;
/** A bracket, after a point's name or a known wrapper. Any other word would be a function to evaluate. */
const OPEN =
  /(\\begin{.?matrix}|\\{|(?:[a-z][\d\u2080-\u2089_']*(?:{\d+})? ?(?=\([^)]*[, ])|(?:\w+\.)?(?:array|matrix|tensor|list|(?:point|vec|vector)(?:[23][df]?)?))?[([{])/;
const CLOSE = /(\\end{.?matrix}|\\}|[)\]}])(\.?'|[.^]T)?/;
/** Anything else runs to the next separator, so that `2pi` and `1-2` stay whole and are refused whole. */
const WORD = /.[^\s,;&\\()[\]{}]*/;

/** Matches `[token, label, gap, open, close, transpose]`. A token with none of the five is a word. */
export const TOKEN = RegExp([LABEL, GAP, OPEN, CLOSE, WORD].map((part) => part.source).join('|'), 'gi');

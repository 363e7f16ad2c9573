// Finds where in a page's text each element's fallback goes. Nothing else of the text is touched.
import { parse } from 'parse5';
import { TAGS } from '../tags.js';
import { attributeOf, elementsIn, hasAttribute } from './elements.js';
import type { Element, Parent } from './elements.js';
import { fallbacksOf } from './html/fallbacks.js';
import { MARK } from './html/styles.js';
import { unclosed } from './markup.js';
import { Page } from './page.js';
import type { Remark } from './page.js';

/** Puts ASCII text in place of a stretch, which starts and ends at the edge of a tag. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

export interface Located {
  line: number;
  message: string;
}

export interface Prerendering {
  /** In order. There are none if there is an error. */
  splices: Splice[];
  errors: Located[];
  warnings: Located[];
}

const OUR_TAG = new RegExp(`<(${TAGS.join('|')})[\\s/>]`, 'i');

/** Whether a policy in the page itself would refuse our `<style>`. */
function forbidsStyles(root: Parent): boolean {
  const isPolicy = (one: Element) =>
    attributeOf(one, 'http-equiv')?.toLowerCase() === 'content-security-policy';
  return elementsIn(root, isPolicy, ({ tagName }) => tagName !== 'body').some((meta) => {
    const directives = (attributeOf(meta, 'content') ?? '').split(';').map((one) => one.trim().split(/\s+/));
    const [ruling] = ['style-src-elem', 'style-src', 'default-src'].flatMap((name) =>
      directives.filter(([own]) => own === name),
    );
    return ruling && !ruling.includes("'unsafe-inline'");
  });
}

/** Takes what an earlier run wrote out of the tree, and gives the stretches that it has in the text. */
function takeEarlier(root: Parent): Splice[] {
  const isEarlier = (element: Element) =>
    hasAttribute(element, MARK) && TAGS.includes(element.parentNode!.nodeName);
  return elementsIn(root, isEarlier).map((element) => {
    const siblings = element.parentNode!.childNodes;
    siblings.splice(siblings.indexOf(element), 1);
    const { startOffset: start, endOffset: end } = element.sourceCodeLocation!;
    return { start, end, text: '' };
  });
}

/** An exercise's question comes before what is to be filled in. */
function spliceInto({ tagName, sourceCodeLocation: location }: Element, fallback: string): Splice {
  const at = tagName === 'curve-exercise' ? location!.endTag!.startOffset : location!.startTag!.endOffset;
  return { start: at, end: at, text: fallback };
}

const located = (remarks: Remark[]): Located[] =>
  remarks
    .map(({ element: { tagName, sourceCodeLocation }, message }) => ({
      line: sourceCodeLocation!.startLine,
      message: message.startsWith(`${tagName}:`) ? message : `<${tagName}> ${message}`,
    }))
    .sort((a, b) => a.line - b.line);

export function planPrerendering(html: string): Prerendering {
  if (!OUR_TAG.test(html)) return { splices: [], errors: [], warnings: [] };
  const root = parse(html, { sourceCodeLocationInfo: true });
  const earlier = takeEarlier(root);
  const page = new Page(root);
  const open = page.outline.all.filter(({ sourceCodeLocation }) => !sourceCodeLocation?.endTag);
  // What else is wrong may only follow from that.
  if (open.length) {
    const errors = located(open.map((element) => ({ element, message: unclosed(element.tagName).message })));
    return { splices: [], errors, warnings: [] };
  }
  const fresh = [...fallbacksOf(page, !forbidsStyles(root))].map(([element, text]) =>
    spliceInto(element, text),
  );
  const splices = page.errors.length
    ? []
    : [...fresh, ...earlier].sort((a, b) => a.start - b.start || a.end - b.end);
  return { splices, errors: located(page.errors), warnings: located(page.warnings) };
}

/** What stays of a text, and what comes between. */
export function spliced<Part>(
  splices: Splice[],
  kept: (start: number, end?: number) => Part,
  added: (text: string) => Part,
): Part[] {
  const parts = splices.flatMap(({ start, text }, i) => [kept(i && splices[i - 1].end, start), added(text)]);
  return [...parts, kept(splices.at(-1)?.end ?? 0)];
}

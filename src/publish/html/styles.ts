// Gives what is prerendered the box of the live element, at every width. It repeats the lengths of the elements' own
// styles, and test/prerender.test.mjs holds the two together.
import { FONT, PALETTE } from '../../scene/scene.js';

export const MARK = 'data-prerendered';

/** As with `:host`, any rule of the page's wins. */
const HOST = `:not(:defined):has(>[${MARK}][slot])`;
const ofHost = (more: string, inner = '') => `:where(${HOST}${more}${inner})`;
/** No rule of the page's reaches into a shadow root, and so none is to win here. */
const INSIDE = `[${MARK}]:not(#_)`;

const px = (pixels: number) => `calc(${pixels}em/14)`;
const LINE = 'color-mix(in srgb,currentColor 22%,transparent)';
const SANS =
  'font:.875em/1.4 system-ui,sans-serif;font-variant-numeric:tabular-nums;letter-spacing:normal;text-transform:none';
const SERIF = `var(--bezier-label-font,${FONT})`;
const STAGED = ':has(>[data-caption])';

const HOSTS = {
  [ofHost('')]:
    'display:flex;flex-direction:column;width:min(100%,640px);min-width:0;box-sizing:border-box;white-space:normal;break-inside:avoid',
  [ofHost(':is(curve-exercise)')]: 'display:flow-root;margin-block:.5em',
  [ofHost('', '>[slot=caption]')]: 'display:block;margin:.5em 0 0;font-size:.9em;text-align:center',
  [ofHost(':is(curve-table,curve-equations,curve-exercise)', '>[slot=caption]')]: 'text-align:start',
  [`${ofHost(':not(curve-exercise)')}>:not([slot=caption],[${MARK}],curve-stage,:has(curve-stage))`]:
    'display:none',
  [ofHost(STAGED)]: 'display:grid;grid-template:minmax(0,1fr) auto/minmax(0,1fr)',
  [`${ofHost(STAGED)}>:is(p,div,span):not([slot])`]: 'display:contents',
  [`${ofHost(STAGED)} :is([slot=caption],curve-stage)`]: 'grid-area:2/1;visibility:hidden',
  [`${ofHost(STAGED)} curve-stage`]: 'margin-top:.5em;font-size:.9em;text-align:center',
  [`${ofHost('')}>[data-caption='0']~[slot=caption]`]: 'visibility:inherit',
};

/** `&` is what holds it all. */
const CONTENT = {
  '&,& :where(:not(svg,svg *,math *))': 'all:revert',
  // To revert would take its attributes too.
  '& svg': 'display:inline;margin:0;max-width:none',
  '&[slot]':
    'display:flex;flex-direction:column;flex:1 1 auto;min-height:0;font-size:var(--bezier-font-size,max(16px,min(1rem,1em)));direction:ltr',
  '&[slot]::after': "content:'';display:grid;grid-template-columns:minmax(120px,640px)",
  '& .bz-picture': 'position:relative;flex:1 1 auto;min-height:0;overflow:hidden',
  '& .bz-picture::before': "content:'';display:block;padding-top:max(57%,min(77%,18.125em))",
  '& .bz-low::before': 'padding-top:max(40%,12.5em)',
  '& .bz-picture>svg': `position:absolute;inset:0;width:100%;height:100%;font:17px ${SERIF};letter-spacing:normal;text-transform:none`,
  '& .bz-under': 'display:grid;grid-template-columns:minmax(0,1fr)',
  '& .bz-under>*': 'grid-area:1/1',
  '& .bz-under>:not(:first-child)': 'visibility:hidden',
  '& :is(.bz-note,.bz-row)': `display:block;contain:inline-size;margin:${px(6)} 0 0;${SANS};text-align:start`,
  '& :is(.bz-row,.bz-group)': `display:flex;align-items:center;gap:${px(6)}`,
  '& :is(.bz-row,.bz-tail)': 'flex-wrap:wrap',
  '& .bz-tail': 'margin-inline-start:auto',
  '& .bz-stages': `justify-content:center;gap:${px(12)}`,
  '& .bz-stages .bz-button': `padding-inline:calc(.65em + ${px(8)})`,
  '& .bz-button': `box-sizing:border-box;min-width:${px(32)};min-height:${px(32)};padding:0 ${px(8)};border:1px solid;white-space:nowrap;visibility:hidden`,
  '& [data-text]::before': 'content:attr(data-text)',
  '& .bz-slider': `flex:1 1 ${px(170)};min-width:0;height:${px(24)}`,
  '& .bz-slider+.bz-slider': 'margin-inline-start:10px',
  '& .bz-textbox': 'visibility:hidden',
  '& .bz-textbox::after': "content:'';display:block;height:calc(3.9em + 12px)",
  '& .bz-title': 'font-weight:600',
  '& :is(.bz-sum,.bz-values)': 'min-height:1.6em;text-align:center',
  '& .bz-values': 'display:flex;flex-wrap:wrap;justify-content:center;gap:0 1.2em',
  '& .bz-note [data-ink]': 'border-bottom:2px solid var(--ink)',
  '& .bz-scroller': 'flex:none;overflow:auto hidden;contain:inline-size',
  '& .bz-table': `display:table;min-width:${px(260)};border-collapse:collapse;${SANS}`,
  '& .bz-table>*': 'display:table-row-group',
  '& .bz-table>*>*': 'display:table-row',
  '& .bz-table>.bz-title': 'display:table-caption;padding-block:6px 2px;text-align:start;font-weight:600',
  '& .bz-table>*>*>*': `display:table-cell;vertical-align:middle;height:${px(30)};padding:0 ${px(6)};font-weight:normal;text-align:right;white-space:nowrap`,
  '& .bz-table>*>*>:first-child': 'width:1px;text-align:left',
  '& .bz-head>*>:not(:empty)': `border-bottom:1px solid ${LINE}`,
  '& .bz-head>*>[data-ink]': 'border-bottom:2px solid var(--ink)',
  '& .bz-blank': 'min-width:0;white-space:nowrap',
  '& .bz-blank>:last-child>*>:empty::before': `content:'';display:block;width:7.3em;height:1.7em;border-bottom:1px solid ${LINE}`,
  '& i': `font:italic ${px(17)} ${SERIF}`,
  '& .bz-scripts':
    'display:inline-flex;flex-direction:column-reverse;font-size:.85em;line-height:.9;vertical-align:middle',
  '& .bz-line': 'display:flex;align-items:center;min-width:min-content;min-height:2em;padding:.125em .25em',
  '& math': `font:1.125em ${SERIF};math-style:normal`,
  '& mi': 'font-style:italic;padding-inline:.04em',
  '& mfrac': 'padding:.11em;math-style:compact',
  '& mtable': 'margin-inline:.17em;padding-inline:.11em;border-inline:.085em solid;border-radius:.4em/.8em',
  '& mtd': 'height:1.15em;padding:.11em .33em',
  '&[data-widest]':
    'position:relative;direction:ltr;unicode-bidi:isolate;text-indent:0;white-space:pre;font-variant-numeric:tabular-nums',
  '&[data-widest]::before': 'content:attr(data-widest);visibility:hidden',
  '&[data-widest]>*': 'position:absolute;top:50%;left:50%;translate:-50% -50%',
};

const BREAKING_MATH = {
  '& math': 'display:flex;flex-wrap:wrap;align-items:baseline;row-gap:.3em;padding-left:1em',
  '& math>:first-child': 'margin-left:-1em',
};

/** A page's theme reaches the picture too. */
const THEME = Object.entries(PALETTE).flatMap(([ink, color]) => {
  const themed = `var(--bezier-${ink === 'curve' ? 'curve-color' : `color-${ink.slice(-1)}`},${color})`;
  return [
    [`& [stroke='${color}']`, `stroke:${themed}`],
    [`& [fill='${color}']`, `fill:${themed}`],
    [`& [data-ink=${ink}]`, `--ink:${themed}`],
  ];
});

const rules = (list: string[][]): string =>
  list.map(([selector, rule]) => `${selector.replaceAll('&', INSIDE)}{${rule}}`).join('');

/** @param captions The number of each stage's tag whose caption some figure starts with. */
export const styleSheet = (captions: number[]): string =>
  rules([
    ...Object.entries(HOSTS),
    ...captions.map((n) => [
      `${ofHost('')}>[data-caption='${n}']~curve-stage:nth-of-type(${n})`,
      'visibility:inherit',
    ]),
    ...Object.entries(CONTENT),
    ...THEME,
  ]) + `@supports(display:math){${rules(Object.entries(BREAKING_MATH))}}`;

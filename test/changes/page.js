// The part of "changed equals new" that runs in the page: it makes the changes, and compares with a copy of the markup.

const [changed, fresh] = ['#changed', '#fresh'].map((query) => document.querySelector(query));
const copies = fresh.attachShadow({ mode: 'open' });

const MEMBERS = [
  'error',
  'points',
  't',
  'u',
  'v',
  'domain',
  'segments',
  'construction',
  'nodes',
  'arcLength',
  'bounds',
];
const METHODS = ['pointAt', 'basisAt'];
const PARAMETERS = ['t', 'u', 'v'];
/** What the reader's edit of the points may change. */
const EDITED = ['points', 'point-labels', 'weights', 'locked', 'highlight'];

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const oursIn = (root) => [...root.querySelectorAll('[id]:not(template)')];
const figuresIn = (root) => oursIn(root).filter((element) => element.toHTML);
const isOverlay = (element) => element.hasAttribute('overlay');

/** By id, also while they are off the page. */
let elements;
/** The attributes that no longer say what a figure has, because a reader or a linked figure has changed it. */
let outdated;
/** Whether an edit may have frozen a view. */
let isEdited;
/** The variables and movable points that the reader has changed. */
const moved = new Set();
changed.addEventListener(
  'input',
  ({ target }) => target.matches('curve-point, curve-variable') && moved.add(target),
);

async function drawn(root) {
  for (let round = 0; round < 2; round++)
    await Promise.all(oursIn(root).map(({ updateComplete }) => updateComplete));
}

export async function start(markup) {
  changed.innerHTML = markup;
  const spare = document.importNode(changed.querySelector('#spare').content, true);
  changed.querySelector('#spare').remove();
  elements = Object.fromEntries([...oursIn(changed), ...oursIn(spare)].map((one) => [one.id, one]));
  [outdated, isEdited] = [new Set(), false];
  moved.clear();
  await drawn(changed);
  return Object.fromEntries(Object.values(elements).map(({ id, localName }) => [id, localName]));
}

/** Linked figures share these, whichever was given them last, and a figure that leaves takes them along. */
const SHARED = ['points', ...PARAMETERS];

export const CHANGES = {
  set(id, name, value) {
    if (value === null) elements[id].removeAttribute(name);
    else elements[id].setAttribute(name, value);
    if (id === 'g' && SHARED.includes(name)) outdated.add(name);
  },
  /** A wrong value is drawn, and then mended. */
  async mistype(id, name, value) {
    CHANGES.set(id, name, '?!');
    await drawn(changed);
    CHANGES.set(id, name, value);
  },
  hide: (id) => elements[id].toggleAttribute('hidden'),
  remove: (id) => elements[id].remove(),
  move(id, parentId, end) {
    if (!elements[id].contains(elements[parentId])) elements[parentId][end](elements[id]);
  },
  follow: (id, target) => elements[id].setAttribute('for', target),
  toggleLink() {
    for (const name of SHARED) outdated.add(name);
    CHANGES.set('g', 'for', elements.g.hasAttribute('for') ? null : 'f');
  },
  reinsert: (id) => elements[id].nextSibling.before(elements[id]),
  /** A handle in focus is highlighted. A window in the background may fire no `focusout` of its own. */
  blur() {
    const handle = document.activeElement.shadowRoot?.activeElement;
    handle?.blur();
    handle?.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  },
  edited() {
    for (const name of EDITED) outdated.add(name);
    isEdited = true;
  },
  movedT: () => outdated.add('t'),
};

/** The point at `t` shows once `t` is given or moved, which a copy cannot tell apart. So it is asked for in both. */
function showPoints() {
  for (const figure of figuresIn(changed)) {
    const layers = figure.getAttribute('show') ?? '';
    if (!layers.includes('point')) figure.setAttribute('show', `${layers} point`);
  }
}

/** The page's markup, with the present values in place of the outdated ones. */
function markupNow() {
  const template = Object.assign(document.createElement('template'), { innerHTML: changed.innerHTML });
  for (const figure of figuresIn(changed)) {
    const copy = template.content.getElementById(figure.id);
    for (const name of outdated) {
      const isParents =
        isOverlay(figure) && (name === 'points' ? !figure.hasAttribute(name) : SHARED.includes(name));
      const isOwn = SHARED.includes(name) ? !isParents : figure.hasAttribute(name);
      const value = figure[camelCase(name)];
      if (isOwn && value != null) copy.setAttribute(name, [value].flat().join(' '));
    }
  }
  for (const child of moved) {
    const name = child.matches('curve-point') ? 'at' : 'value';
    template.content.getElementById(child.id)?.setAttribute(name, child[name]);
  }
  return template.innerHTML;
}

const attributesOf = (node) =>
  [...node.attributes]
    .map(({ name, value }) => `${name}=${value}`)
    .sort()
    .join(' ');

/** A frozen view aside, all that an element draws and reports. The places of labels come from `toSVG()`, which is afresh. */
function observe(element) {
  const all = (query) => [...element.shadowRoot.querySelectorAll(query)];
  const isInView = !isEdited || element.hasAttribute('view');
  const seen = {
    ...Object.fromEntries(MEMBERS.map((name) => [name, element[name]])),
    ...Object.fromEntries(METHODS.map((name) => [name, element[name]?.()])),
    // It tells a parameter that is given from one that is not, and the copy is given them all.
    html: moved.size || PARAMETERS.some((name) => outdated.has(name)) ? undefined : element.toHTML?.(),
    // Some are about attributes that are outdated.
    warnings: outdated.size ? undefined : element.warnings,
    text: all('table, math, output, p, [part=value]').map((node) => node.textContent.replace(/\s+/g, ' ')),
    fields: all('input').map(({ value }) => value),
    names: all('[aria-label]').map((node) => node.getAttribute('aria-label')),
  };
  if (!isInView) return seen;
  return {
    ...seen,
    paths: all('[part=plot] path').map((path) => `${path.closest('[part]').part} ${attributesOf(path)}`),
    handles: all('[part=handle]').map(({ style, className }) => `${className} ${style.translate}`),
    svg: element.toSVG?.(),
  };
}

/** What the changed elements show, and what new ones do. */
export async function compare() {
  if (PARAMETERS.some((name) => outdated.has(name))) showPoints();
  await drawn(changed);
  copies.innerHTML = markupNow();
  await drawn(copies);
  // A figure with a message keeps its last good drawing, which a new one lacks.
  const isBroken = figuresIn(copies).some(({ error }) => error);
  const look = isBroken ? ({ error, toHTML }) => ({ error: toHTML && error }) : observe;
  const [actual, expected] = [changed, copies].map((root) =>
    Object.fromEntries(oursIn(root).map((element) => [element.id, look(element)])),
  );
  return JSON.stringify({ actual, expected, markup: copies.innerHTML });
}

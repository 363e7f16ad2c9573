// The figure's marks, formulas and further curves.
import { CHILD_ID, FIGURES, optionsOf } from './catalog.js';
import { byId, make } from './dom.js';
import { Child } from './draft.js';
import { createField } from './fields.js';
import { anchorAt } from './inspect.js';
import { nameOf } from './names.js';

/** In view from the start. A curve's other options are folded away. */
const COMMON = ['at', 'shape', 'text', 'x', 'y', 'domain', 'points', 'legend', 'color', 'dashed'];
/** These belong to a whole plot. */
const OF_THE_PLOT = [
  'view',
  'aspect',
  'y-axis',
  'azimuth',
  'elevation',
  'name',
  'required',
  'duration',
  'x-title',
  'y-title',
];

function kindChooser(child, id, edit) {
  const select = make(
    'select',
    { id },
    ...FIGURES.map((tag) => new Option(nameOf(tag), tag, false, tag === child.tag)),
  );
  select.addEventListener('change', () => edit(() => (child.tag = select.value)));
  return make('div', { className: 'field' }, make('label', { htmlFor: id }, 'Kind'), select);
}

/** The controls of one child. */
function createCard(child, number, edit) {
  const id = `child-${number}`;
  const options = [...optionsOf(child.tag), CHILD_ID].filter(({ name }) => !OF_THE_PLOT.includes(name));
  const fields = options.map((option) => createField(option, (change) => edit(() => change(child)), id));
  const elementsOf = (common) =>
    fields.filter((_, i) => COMMON.includes(options[i].name) === common).map(({ element }) => element);
  const title = `${child.isOverlay ? 'Curve' : nameOf(child.tag)} ${number}`;
  const remove = make('button', { type: 'button', id: `${id}-remove` }, `Remove ${title.toLowerCase()}`);
  remove.addEventListener('click', () => {
    edit((draft) => draft.children.splice(draft.children.indexOf(child), 1));
    byId('add-curve').focus();
  });
  const problem = make('p', { className: 'problem' });
  const element = make(
    'fieldset',
    { className: 'child' },
    make('legend', {}, title),
    make(
      'div',
      { className: 'fields' },
      ...(child.isOverlay ? [kindChooser(child, `${id}-tag`, edit)] : []),
      ...elementsOf(true),
    ),
    make(
      'details',
      {},
      make('summary', {}, 'More options'),
      make('div', { className: 'fields' }, ...elementsOf(false)),
    ),
    problem,
    remove,
  );
  return {
    child,
    tag: child.tag,
    element,
    update(error) {
      for (const field of fields) field.update(child, new Map());
      problem.textContent = error;
    },
  };
}

/** While it is on, the first click in the preview makes a mark, and each further one adds a place to it. */
function placeMarks(edit) {
  const button = byId('place-mark');
  let mark;
  const setPlacing = (on) => {
    mark = undefined;
    button.setAttribute('aria-pressed', on);
    byId('stage').classList.toggle('placing', on);
    byId('placing-hint').hidden = !on;
  };
  const isPlacing = () => button.getAttribute('aria-pressed') === 'true';
  button.addEventListener('click', () => setPlacing(!isPlacing()));
  addEventListener('keydown', ({ key }) => key === 'Escape' && setPlacing(false));

  const isOnPlot = (event) =>
    isPlacing() && event.composedPath().some((node) => node.classList?.contains('viewport'));
  byId('stage').addEventListener('pointerdown', (event) => isOnPlot(event) && event.stopPropagation(), true);
  byId('stage').addEventListener(
    'click',
    (event) => {
      if (!isOnPlot(event)) return;
      event.stopPropagation();
      const anchor = anchorAt(byId('figure'), [event.clientX, event.clientY]);
      edit((draft) => {
        if (!draft.children.includes(mark)) draft.children.push((mark = new Child('curve-mark')));
        mark.set('at', [mark.values.at ?? [], anchor].flat().join(' '));
      });
    },
    true,
  );
}

export function childrenPanel(edit) {
  const add = (id, childFor) =>
    byId(id).addEventListener('click', () => {
      edit((draft) => draft.children.push(childFor(draft)));
      byId('children').lastChild.querySelector('select, input').focus();
    });
  add('add-curve', ({ tag }) => new Child(tag === 'bezier-curve' ? 'interpolating-spline' : 'bezier-curve'));
  add('add-formula', () => new Child('curve-formula', { y: 'sin(x)' }));
  add('add-mark', () => new Child('curve-mark', { at: 't' }));
  placeMarks(edit);

  let cards = [];
  return ({ children }, { childErrors }) => {
    const holds = (card, i) => card.child === children[i] && card.tag === children[i].tag;
    if (cards.length !== children.length || !cards.every(holds)) {
      const focused = document.activeElement?.id;
      cards = children.map((child, i) => createCard(child, i + 1, edit));
      byId('children').replaceChildren(...cards.map(({ element }) => element));
      byId(focused)?.focus();
    }
    cards.forEach((card, i) => card.update(childErrors[i] ?? ''));
  };
}

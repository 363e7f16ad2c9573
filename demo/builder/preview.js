// The live figure and its companions. What the reader does to them goes back into the draft.
import { byId, currentAttributes, make } from './dom.js';

const ID = 'figure';

/** Leaves alone the attributes that already have their value. */
function assign(element, attributes) {
  for (const name of element.getAttributeNames()) if (!(name in attributes)) element.removeAttribute(name);
  for (const [name, value] of Object.entries(attributes))
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Keeps the children that are still wanted, so that they keep their last good drawing and their focus. */
function arrange(parent, tags) {
  for (const child of [...parent.children]) if (!tags.includes(child.localName)) child.remove();
  tags.forEach((tag, i) => {
    if (parent.children[i]?.localName !== tag) parent.insertBefore(make(tag), parent.children[i] ?? null);
  });
  return [...parent.children];
}

/** Gives a figure the children of a draft, and lists each overlay among them with its part of the draft. */
function arrangeChildren(figure, children) {
  const tags = children.map(({ tag }) => tag);
  const present = [...figure.children].filter(({ slot }) => !slot);
  if (String(present.map(({ localName }) => localName)) !== String(tags))
    figure.replaceChildren(...tags.map((tag) => make(tag)));
  return children.flatMap((child, i) => {
    const element = figure.children[i];
    assign(element, child.attributes);
    return child.isOverlay ? [[element, child], ...arrangeChildren(element, child.children)] : [];
  });
}

/** Puts what has changed in a figure since it was `shown` into its part of the draft, less what is `ignored`. */
function takeBack(part, figure, shown, ignored) {
  const now = currentAttributes(figure);
  const changed = Object.keys({ ...shown, ...now }).filter(
    (name) => now[name] !== shown[name] && !ignored.includes(name),
  );
  for (const name of changed) part.set(name, now[name]);
  if (!changed.includes('points')) return;
  // The points are now a plain list, which says nothing of their rows and columns.
  part.set('points-in', undefined);
  if (now.columns) part.set('columns', now.columns);
}

export function preview(edit) {
  /** Each figure, its part of the draft, and its attributes as the draft last left them. None while that is being applied. */
  let shown = [];
  let byReader = false;

  byId('stage').addEventListener('change', () => {
    if (!shown.length) return;
    byReader = true;
    edit(() => {
      for (const { figure, part, attributes } of shown) {
        // Where playback happens to be is nobody's choice, and an overlay leaves to its parent what they share.
        const swept = figure.paused ? [] : ['t', 'u', 'show'];
        const shared = part.isOverlay
          ? ['t', 'u', 'v', 'show', ...(part.values.points ? [] : ['points'])]
          : [];
        takeBack(part, figure, attributes, [...swept, ...shared]);
      }
    });
    byReader = false;
  });

  return (draft) => {
    shown = [];
    const [figure] = arrange(byId('stage'), [draft.tag]);
    // What is tried here is not the reader's work.
    const { remember: _, ...attributes } = draft.previewAttributes;
    assign(figure, { ...attributes, ...draft.language, id: ID });
    figure.querySelector(':scope > [slot]')?.remove();
    const figures = [[figure, draft], ...arrangeChildren(figure, draft.children)];
    const { caption } = draft.values;
    if (caption) figure.append(make('span', { slot: 'caption' }, caption));
    // Playback leaves traces that no attribute holds.
    if (!byReader) figure.reset();
    for (const companion of arrange(byId('followers'), draft.followers)) {
      assign(companion, { ...draft.attributesOf(companion.localName), ...draft.language, for: ID });
      companion.textContent = draft.contentOf(companion.localName);
    }
    const notes = [figure, ...byId('followers').children].flatMap(({ warnings }) => warnings);
    byId('warnings').replaceChildren(...notes.map((note) => make('li', {}, note)));
    shown = figures.map(([element, part]) => ({
      figure: element,
      part,
      attributes: currentAttributes(element),
    }));
  };
}

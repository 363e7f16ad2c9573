// The choice of figure.
import { descriptionOf, FIGURES } from './catalog.js';
import { byId, prose } from './dom.js';
import { nameOf } from './names.js';

export function figurePanel(edit) {
  const select = byId('tag');
  select.append(...FIGURES.map((tag) => new Option(nameOf(tag), tag)));
  select.addEventListener('change', () =>
    edit((draft) => {
      const objection = draft.switchTo(select.value);
      if (objection)
        byId('tag-notice').textContent =
          `This is the sample. Your points do not fit here, and come back with a figure that they fit. ${objection}`;
    }),
  );
  return ({ tag }) => {
    select.value = tag;
    byId('about').replaceChildren(...prose(descriptionOf(tag)));
  };
}

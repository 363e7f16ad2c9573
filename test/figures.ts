// Figures without a page, for the tests of the model.
import { moveEdit } from '../src/model/edits.js';
import { Figure } from '../src/model/figure.js';
import { follow } from '../src/model/store/links.js';
import { storeOf } from '../src/model/store/store.js';
import { applyEdit, write } from '../src/model/store/write.js';
import { Plot } from '../src/plot/plot.js';
import { NATURAL_SIZE } from '../src/scene/scene.js';
import { kindOf } from '../src/standalone.js';

/** A figure with the author's values, perhaps wrong ones. `heard` lists the events that it fires. */
export function figure(tag, values = {}, leader = undefined) {
  const heard = [];
  const made = Object.assign(new Figure(kindOf(tag)), { heard, fire: (event) => heard.push(event) });
  write(made, 'author', leader ? { for: 'leader', ...values } : values);
  if (leader) follow(made, leader);
  return made;
}

export const move = (edited, index, to) => applyEdit(edited, moveEdit(edited, index, to));

export const begin = (dragged) => storeOf(dragged).begin(dragged);

/** The reader drags a point through some places. */
export function dragPoint(dragged, index, ...places) {
  const gesture = begin(dragged);
  for (const to of places) move(dragged, index, to);
  gesture.end();
}

export const pointsOf = ({ points }) => points.join(' ');

/** The figure's one plot, which has the size that it is first asked for in. */
export const plotOf = (drawn, size = NATURAL_SIZE) => (drawn.plot ??= new Plot(drawn, { value: size }));

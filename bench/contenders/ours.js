import { regionOf } from '../page/figures.js';

const TAGS = { construction: 'decasteljau-steps', bezier: 'bezier-curve', spline: 'deboor-spline' };
/** The pixels that an element leaves around its `view`. */
const MARGIN = 34 / 1.5;

function draw(host, figure) {
  const element = document.createElement(TAGS[figure.kind]);
  element.style.height = '100%';
  element.setAttribute('points', figure.points.join(' '));
  element.setAttribute('view', regionOf(figure, MARGIN).join(' '));
  element.setAttribute('hide', 'controls');
  if (figure.t) element.setAttribute('t', figure.t);
  return host.appendChild(element);
}

globalThis.mount = async (hosts, figure) => {
  const elements = hosts.map((host) => draw(host, figure));
  await Promise.all(elements.map((element) => element.updateComplete));
  return elements.map((element) => (index, point) => {
    element.points = figure.points.with(index, point);
    return element.updateComplete;
  });
};

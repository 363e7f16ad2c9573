// Hand-written SVG, as the limit: no library, no label placement, no handles to drag.
import { asStroke, FONT, pathData, pictureOf } from './picture.js';

const round = (x) => Math.round(x * 100) / 100;

const pathMarkup = ({ color, width }) => `<path stroke="${color}" stroke-width="${width}"/>`;
const script = (text, y) =>
  `<tspan x="0.5" y="${y}" font-size="12" font-style="normal" text-anchor="start">${text}</tspan>`;
/** Moving a group, unlike moving the text itself, does not lay the text out again. */
const labelMarkup = ({ text, sub, sup, color }) =>
  `<g><text fill="${color}" text-anchor="end">${text}${script(sub, 4.5)}${sup && script(sup, -7)}</text></g>`;

function draw(host, figure) {
  const { width, height, center, scale } = figure;
  const write = ([x, y], lift = 0) =>
    `${round(width / 2 + (x - center[0]) * scale)} ${round(height / 2 - (y - center[1]) * scale - lift)}`;
  const sceneOf = (points) => {
    const { strokes, dots, labels, handleWidth } = pictureOf(figure, points);
    const marks = [...dots, { points, color: '#000000', width: handleWidth }].map(asStroke);
    return { paths: [...strokes, ...marks], labels };
  };

  const first = sceneOf(figure.points);
  host.innerHTML = `<svg width="${width}" height="${height}" fill="none" stroke-linecap="round"
    stroke-linejoin="round" style="display: block; contain: strict; font: ${FONT}">
    ${first.paths.map(pathMarkup).join('')}${first.labels.map(labelMarkup).join('')}</svg>`;
  const nodes = [...host.firstChild.children];
  const written = [];
  const show = ({ paths, labels }) =>
    [
      ...paths.map((path) => ['d', pathData(path, (point) => write(point))]),
      ...labels.map(({ point }) => ['transform', `translate(${write(point, 14)})`]),
    ].forEach(
      ([name, value], i) => value !== written[i] && nodes[i].setAttribute(name, (written[i] = value)),
    );
  show(first);
  return (index, point) => show(sceneOf(figure.points.with(index, point)));
}

globalThis.mount = (hosts, figure) => hosts.map((host) => draw(host, figure));

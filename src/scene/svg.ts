import { attributesOfRun } from '../notation/math-text.js';
import type { Run } from '../notation/math-text.js';
import { dashesOf, pair, pathData, pixel } from './path.js';
import { FONT, printColorOf, TYPE } from './scene.js';
import type { Label, Path, Scene } from './scene.js';
import { tinted } from './tint.js';

/** Text as it may stand in XML or HTML, inside or outside quotes. Characters that XML forbids become spaces. */
export const escapeMarkup = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[sign]};`);

/** A line break counts in some attributes, such as `obj`. */
const escapeAttribute = (text: string): string => text.split(/\r?\n/).map(escapeMarkup).join('&#10;');

type Attributes = Record<string, string | number | false | undefined>;

/** An element with the attributes that have a value. `content` is markup. */
export function markup(name: string, attributes: Attributes, content = ''): string {
  const list = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false ? '' : ` ${key}="${escapeAttribute(String(value))}"`,
  );
  return `<${name}${list.join('')}>${content}</${name}>`;
}

function writePath(path: Path): string {
  const { form, ink, width, opacity, dashed, fill, tint, theme } = path;
  const color = printColorOf(ink);
  const stroked = form !== 'dots' && width > 0;
  return markup('path', {
    class: path.layer,
    d: pathData(path),
    fill: form === 'dots' || fill ? tinted(color, (tint ?? 0) / 100) : 'none',
    'fill-opacity': fill,
    stroke: stroked && (form === 'areas' ? color : tinted(color, (tint ?? 0) / 100)),
    'stroke-width': stroked && width,
    'stroke-opacity': opacity,
    'stroke-dasharray': dashed && dashesOf(path).join(' '),
    ...theme,
  });
}

const writeRun = (run: Run): string => markup('tspan', attributesOfRun(run), escapeMarkup(run.text));

function writeLabel({
  at,
  text,
  sub,
  sup,
  plain,
  upright,
  align,
  ink,
  layer,
  opacity,
  theme,
  line,
}: Label): string {
  // As in a page, a quarter of the text's colour lifts the contrast from that of a line to that of text.
  const fill = tinted(printColorOf(ink), -0.25);
  const script = (content: string | undefined, y: number) =>
    content ? markup('text', { x: 0.5, y, 'font-size': TYPE.script }, escapeMarkup(content)) : '';
  const style =
    plain || upright
      ? { 'text-anchor': align ?? 'middle', 'font-size': upright ? TYPE.words : TYPE.plain }
      : { 'text-anchor': 'end', 'font-size': TYPE.symbol, 'font-style': 'italic' };
  return markup(
    'g',
    { class: layer, transform: `translate(${pair(at)})`, fill, 'fill-opacity': opacity, ...theme },
    markup('text', style, line ? line.runs.map(writeRun).join('') : escapeMarkup(text)) +
      script(sub, TYPE.subDrop) +
      script(sup, -TYPE.supRise),
  );
}

/** A standalone SVG file, with no style sheet and no variables. It is `scale` times as large as the scene. */
export function writeSVG(scene: Scene, title: string, scale = 1): string {
  const { paths, labels } = scene;
  const [width, height] = [scene.width, scene.height].map(pixel);
  const content = [
    '',
    markup('title', {}, escapeMarkup(title)),
    ...paths.map(writePath),
    ...labels.map(writeLabel),
    '',
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: pixel(scene.width * scale),
    height: pixel(scene.height * scale),
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': FONT,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  return markup('svg', attributes, content.join('\n'));
}

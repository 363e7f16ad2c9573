// What the notebook widget asks of Node, where no page has drawn its figure.
import { parse } from 'parse5';
import type { Point } from '../geometry/vector.js';
import * as say from '../messages/tools.js';
import { problemsOf } from '../model/problems.js';
import { write } from '../model/store/write.js';
import { svgOf } from '../pictures.js';
import { messagesOf } from '../standalone.js';
import { langOf } from './elements.js';
import { Page } from './page.js';

interface Job {
  html: string;
  /** Empty while they are those of the markup. */
  points: Point[];
  t: number | null;
}

export function drawForNotebook({ html, points, t }: Job): {
  svg: string;
  points: Point[];
  t?: number;
  error: string;
} {
  const root = parse(html);
  const refused = (error: string) => ({ svg: '', points, error });
  const page = new Page(root, points.length ? { points } : {});
  const [element] = page.outline.figures;
  if (page.errors.length || !element) return refused(page.errors[0]?.message ?? `html: ${say.NO_FIGURE}`);
  const figure = page.figureOf(element);
  if (t !== null) write(figure, 'script', { t });
  const [error] = messagesOf(figure, problemsOf);
  return error
    ? refused(error)
    : { svg: svgOf(figure, { lang: langOf(element) }), points: figure.points, t: figure.t, error: '' };
}

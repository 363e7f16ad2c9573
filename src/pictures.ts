// The pictures of a figure outside any page: of its present stage, or of each.
import { objNeedsSurface } from './messages/tools.js';
import { translatorFor } from './messages/translators.js';
import { describe } from './model/description.js';
import type { Figure } from './model/figure.js';
import { write } from './model/store/write.js';
import { stagesOf } from './model/tree.js';
import { InputError } from './notation/input-error.js';
import { readSize, TEX_POINTS_PER_INCH } from './plot/picture-size.js';
import { Plot } from './plot/plot.js';
import { inLanguage } from './scene/numerals.js';
import type { Scene } from './scene/scene.js';
import { writeSVG } from './scene/svg.js';
import { POINTS_PER_PIXEL, writeOverlays, writeTikZ } from './scene/tikz.js';
import { writeOBJ } from './shapes/obj.js';

/** `width`, `height` and `lang`, among a figure's attributes. */
type Options = Record<string, unknown>;

/** How large a pixel of the scene is on paper. */
const PIXELS_PER_INCH = { svg: 96, tikz: TEX_POINTS_PER_INCH / POINTS_PER_PIXEL };

function pictureOf(
  figure: Figure,
  { width, height, lang }: Options,
  pixelsPerInch: number,
): [Scene, title: string] {
  const size = readSize(width, height, pixelsPerInch);
  const translator = translatorFor(String(lang ?? ''));
  return [
    inLanguage(new Plot(figure, { value: size }).stillScene(), translator),
    translator.translate(describe(figure)),
  ];
}

/** Takes the figure through its stages, from 0 on. */
export function atEachStage<T>(figure: Figure, make: () => T): T[] {
  return Array.from({ length: stagesOf(figure).length + 1 }, (_, stage) => {
    write(figure, 'script', { stage });
    return make();
  });
}

export const svgOf = (figure: Figure, options: Options): string =>
  writeSVG(...pictureOf(figure, options, PIXELS_PER_INCH.svg));

export const tikzOf = (figure: Figure, options: Options): string =>
  writeTikZ(...pictureOf(figure, options, PIXELS_PER_INCH.tikz));

/** A figure without stages needs no Beamer. */
export function overlaysOf(figure: Figure, options: Options): string {
  if (!stagesOf(figure).length) return tikzOf(figure, options);
  const pictures = atEachStage(figure, () => pictureOf(figure, options, PIXELS_PER_INCH.tikz));
  return writeOverlays(
    pictures.map(([scene]) => scene),
    pictures.at(-1)![1],
  );
}

/** @throws {InputError} For a curve. */
export function objOf(figure: Figure, { lang }: Options): string {
  const { shape, settings, tag } = figure;
  if (shape.type !== 'surface') throw new InputError(objNeedsSurface(tag));
  const title = translatorFor(String(lang ?? '')).translate(describe(figure));
  return writeOBJ(shape, settings.resolution as number | undefined, title);
}

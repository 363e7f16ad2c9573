// A picture with its caption, in the way of each format that is not for the web.
import { NEEDS_TIKZ } from '../../messages/tools.js';
import type { Size } from '../../scene/scene.js';
import { writeSVG } from '../../scene/svg.js';
import { writeOverlays, writeTikZ } from '../../scene/tikz.js';
import { sizeOfPicture } from '../blocks.js';
import type { Picture } from '../blocks.js';
import { inlinesOf, node, rawBlock } from './ast.js';
import type { Node } from './ast.js';

export interface Captioned {
  picture: Picture;
  /** Blocks. */
  caption: Node[];
}

/** Blocks for one picture, or for those of a figure's stages. */
export type PictureWriter = (pictures: Captioned[], size: Partial<Size>) => Node[];

/** The address of an image of an SVG file. */
export type Imager = (svg: string) => string;

/** In pixels of the scene. Several stages share a page, and a slide has a title too. */
const WIDTH = { page: 640, stage: 440 };
const HEIGHT_ON_SLIDE = 260;
/** So that the usual picture fits between the margins of a page. */
const PIXELS_PER_INCH = 110;

function sceneOf({ picture }: Captioned, count: number, given: Partial<Size>, mostHeight = Infinity) {
  const { width, height } = sizeOfPicture(picture, given.width ?? (count > 1 ? WIDTH.stage : WIDTH.page));
  return picture.sceneAt({ width, height: Math.min(given.height ?? height, mostHeight) });
}

const tex = (text: string): Node => rawBlock('latex', text);

/** A box keeps a picture and its caption on one page. The filter's own `\usepackage` is lost where an author gives a header. */
const boxed = (picture: string, caption: Node[]): Node[] => [
  tex(
    [
      `\\ifdefined\\tikzpicture\\else\\errmessage{${NEEDS_TIKZ}}\\fi`,
      '\\par\\smallskip\\noindent\\begin{minipage}{\\linewidth}\\centering\\small',
      picture,
    ].join('\n'),
  ),
  ...caption,
  tex('\\end{minipage}\\par\\medskip'),
];

export const inLaTeX: PictureWriter = (pictures, size) =>
  pictures.flatMap((one) =>
    boxed(writeTikZ(sceneOf(one, pictures.length, size), one.picture.title), one.caption),
  );

/** A handout has the last stage. */
export const inBeamer: PictureWriter = (pictures, size) => {
  const scenes = pictures.map((one) => sceneOf(one, 1, size, HEIGHT_ON_SLIDE));
  const { picture, caption } = pictures.at(-1)!;
  if (pictures.length === 1) return boxed(writeTikZ(scenes[0], picture.title), caption);
  const captions = pictures.flatMap((one, i) => [
    tex(`\\onslide<${i + 1}${i < pictures.length - 1 ? '|handout:0' : '-'}>\\centering`),
    ...one.caption,
  ]);
  return boxed(writeOverlays(scenes, picture.title), [
    tex('\\begin{overprint}'),
    ...captions,
    tex('\\end{overprint}'),
  ]);
};

/** @param inlinesOfCaption For PowerPoint, which has an image's own words as its caption. */
export const asImages =
  (imager: Imager, inlinesOfCaption?: (caption: Node[]) => Node[]): PictureWriter =>
  (pictures, size) =>
    pictures.flatMap((one) => {
      const [scene, { picture, caption }] = [sceneOf(one, pictures.length, size), one];
      const width = ['width', `${(scene.width / PIXELS_PER_INCH).toFixed(2)}in`];
      const address = imager(writeSVG(scene, picture.title));
      const image = (words: Node[]) => node('Image', [['', [], [width]], words, [address, '']]);
      if (!inlinesOfCaption) return [node('Para', [image(inlinesOf(picture.title))]), ...caption];
      const words = inlinesOfCaption(caption);
      return node('Para', [image(words.length ? words : inlinesOf(picture.title))]);
    });

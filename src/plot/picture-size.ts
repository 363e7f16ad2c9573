// The size of a picture that no page lays out.
import { MAX_PICTURE_SIDE, MIN_PICTURE_SIDE } from '../limits.js';
import * as errors from '../messages/errors.js';
import { badLength } from '../messages/tools.js';
import { InputError } from '../notation/input-error.js';
import { NATURAL_SIZE } from '../scene/scene.js';
import type { Size } from '../scene/scene.js';

export const TEX_POINTS_PER_INCH = 72.27;
const UNITS_PER_INCH: Partial<Record<string, number>> = {
  in: 1,
  cm: 2.54,
  mm: 25.4,
  pt: TEX_POINTS_PER_INCH,
};

/** `300`, `300px`, `8.5 cm` */
const LENGTH = /^\s*(?<amount>[\d.]+) *(?<unit>px|in|cm|mm|pt)?\s*$/;

function readLength(name: string, given: unknown, pixelsPerInch: number): number | undefined {
  if (given === undefined || given === null) return undefined;
  const { amount, unit } = LENGTH.exec(String(given))?.groups ?? {};
  const perInch = UNITS_PER_INCH[unit];
  const pixels = perInch ? (+amount / perInch) * pixelsPerInch : +amount;
  if (pixels >= MIN_PICTURE_SIDE && pixels <= MAX_PICTURE_SIDE) return pixels;
  throw new InputError(
    errors.aboutAttribute(name, badLength(String(given), MIN_PICTURE_SIDE, MAX_PICTURE_SIDE)),
  );
}

/** In pixels. A side that is not given keeps the natural proportions. */
export function readSize(givenWidth: unknown, givenHeight: unknown, pixelsPerInch: number): Size {
  const width = readLength('width', givenWidth, pixelsPerInch);
  const height = readLength('height', givenHeight, pixelsPerInch);
  const scale = width ? width / NATURAL_SIZE.width : (height ?? NATURAL_SIZE.height) / NATURAL_SIZE.height;
  return { width: width ?? scale * NATURAL_SIZE.width, height: height ?? scale * NATURAL_SIZE.height };
}

import { MAX_PICTURE_SIDE, MIN_PICTURE_SIDE } from '../limits.js';
import type { Size } from '../scene/scene.js';
import { attributeOf } from './elements.js';
import type { Element } from './elements.js';

const PIXELS: Record<string, number> = {
  px: 1,
  em: 16,
  rem: 16,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  in: 96,
  pt: 4 / 3,
};

/** In pixels: the sides that an element's own `style` gives as plain lengths. */
export function sizeInStyle(element: Element): Partial<Size> {
  const lengths = (attributeOf(element, 'style') ?? '').matchAll(
    /(?:^|;)\s*(?:max-)?(width|height)\s*:\s*([\d.]+)([a-z]+)/g,
  );
  const sides = [...lengths].map(
    ([, side, amount, unit]) => [side, Math.round(+amount * PIXELS[unit])] as const,
  );
  return Object.fromEntries(
    sides.filter(([, pixels]) => pixels >= MIN_PICTURE_SIDE && pixels <= MAX_PICTURE_SIDE),
  );
}

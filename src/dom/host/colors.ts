// The page's own colours, as numbers.
import { memoizeRecent } from '../../memoize.js';
import { windowOf } from './window.js';

/** Red, green and blue from 0 to 255, and opacity from 0 to 1. */
type RGBA = [number, number, number, number];

let canvas: CanvasRenderingContext2D | undefined;

/** Painting a pixel is the only way to have the browser convert one. */
function paint(color: string): RGBA {
  canvas ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = 'transparent';
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
}

/** Any colour that CSS knows, as a computed value. */
export const toRGBA = memoizeRecent(500, paint);

/** Whether an element's text is meant for a dark background. */
export function hasLightText(element: Element): boolean {
  const [red, green, blue] = toRGBA(windowOf(element).getComputedStyle(element).color);
  return 0.3 * red + 0.6 * green + 0.1 * blue > 140;
}

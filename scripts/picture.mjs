// Draws the README's first example as its picture, for light and for dark pages. Run it after `npm run build`.
import { readFileSync, writeFileSync } from 'node:fs';
import { figureIn } from '../dist/esm/cli/markup.js';
import { PALETTE } from '../dist/esm/scene/scene.js';
import { tinted } from '../dist/esm/scene/tint.js';
import { renderSVG } from '../dist/esm/static.js';

const [, example] = readFileSync('README.md', 'utf8').match(/```html\n(.*?)```/s);
const { tag, attributes, children } = figureIn(example, {});
const svg = `${renderSVG(tag, attributes, children)}\n`;

// A label's colour is a quarter of the way to black, or in the dark to white.
const dark = Object.values(PALETTE).reduce(
  (text, color) => text.replaceAll(tinted(color, -0.25), tinted(color, 0.25)),
  svg.replaceAll('#000000', '#e8e8e8'),
);

writeFileSync('docs/picture.svg', svg);
writeFileSync('docs/picture-dark.svg', dark);

// Draws the README's picture, for light and for dark pages. Run it after `npm run build`.
import { writeFileSync } from 'node:fs';
import { renderSVG } from '../dist/esm/static.js';

const svg = `${renderSVG('decasteljau-steps', { points: '0,0 1,3 5,3.25 6.5,0', t: 0.4 })}\n`;

writeFileSync('docs/picture.svg', svg);
writeFileSync('docs/picture-dark.svg', svg.replaceAll('#000000', '#e8e8ea'));

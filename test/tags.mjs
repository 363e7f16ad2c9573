import { readFileSync } from 'node:fs';

const { modules } = JSON.parse(readFileSync(new URL('../custom-elements.json', import.meta.url), 'utf8'));
const elements = modules.flatMap(({ declarations }) => declarations);
const hasPoints = ({ attributes }) => attributes.some(({ name }) => name === 'points');

export const TAGS = elements.map(({ tagName }) => tagName);
export const FIGURES = elements.filter(hasPoints).map(({ tagName }) => tagName);
export const COMPANIONS = elements
  .filter(({ slots, tagName }) => slots.some(({ name }) => name === 'caption') && !FIGURES.includes(tagName))
  .map(({ tagName }) => tagName);
/** Those that have a frame of their own, unlike a figure's children and the tags for prose. */
export const FRAMED = [...FIGURES, ...COMPANIONS];
export const SURFACES = FIGURES.filter((tag) => /surface|triangle/.test(tag));
export const CURVES = FIGURES.filter((tag) => !SURFACES.includes(tag));

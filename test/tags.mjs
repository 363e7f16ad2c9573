import { readFileSync } from 'node:fs';

const { modules } = JSON.parse(readFileSync(new URL('../custom-elements.json', import.meta.url), 'utf8'));
const elements = modules.flatMap(({ declarations }) => declarations);
const hasPoints = ({ attributes }) => attributes.some(({ name }) => name === 'points');

export const TAGS = elements.map(({ tagName }) => tagName);
export const FIGURES = elements.filter(hasPoints).map(({ tagName }) => tagName);
export const COMPANIONS = TAGS.filter((tag) => !FIGURES.includes(tag));

import { DATA_KINDS } from '../companions/sheets.js';
import { figureAttributes } from '../figures/attributes.js';
import { FIGURE_KINDS } from '../figures/catalog.js';
import { attributeName } from '../figures/readers.js';
import { LAYERS } from '../scene/scene.js';
import { commandHelp } from '../strings.js';

/** Attributes that are accepted, so that a tag can be copied as it is, but that only matter in a page. */
const INTERACTIVE = ['autoplay', 'duration', 'readonly', 'locked', 'drawable', 'snap', 'name', 'for'];

const flags = (names: string[]): string => names.map((name) => `--${attributeName(name)}`).join(' ');
const wrap = (text: string, indent: number): string =>
  text.replace(/(.{1,76})( |$)/g, `$1\n${' '.repeat(indent)}`).trimEnd();

export function help(): string {
  const figures = FIGURE_KINDS.map(({ tag, attributes }) => {
    const own = Object.keys(attributes).filter((name) => !(name in figureAttributes));
    return `  ${tag.padEnd(22)}${wrap(flags(own), 24)}`;
  });
  const shared = Object.keys(figureAttributes).filter((name) => !INTERACTIVE.includes(name));
  return commandHelp(
    figures.join('\n'),
    `  ${wrap(flags(shared), 2)}`,
    `  ${wrap(LAYERS.join(' '), 2)}`,
    DATA_KINDS.join(', '),
  );
}

import { DATA_KINDS } from '../companions/sheets.js';
import { LAYERS } from '../scene/scene.js';
import { commandHelp } from '../strings.js';

const indented = (text: string): string => text.replace(/(.{1,90})( |$)/g, '  $1\n').trimEnd();

export const help = (): string =>
  commandHelp(DATA_KINDS.join(', '), indented(LAYERS.filter((layer) => layer !== 'controls').join(' ')));

import { attributeName, namesWhere } from '../attributes/attribute.js';
import { FIGURE_KINDS } from '../figures/kinds.js';
import * as say from '../messages/tools.js';
import { InputError } from '../notation/input-error.js';

interface Arguments {
  tag?: string;
  /** By name, without the dashes. A flag that stands alone has the value "". */
  flags: Map<string, string>;
}

const SHORT = new Map([
  ['-h', '--help'],
  ['-v', '--version'],
  ['-o', '--output'],
  ['-f', '--format'],
]);

const flagsWith = (wanted: string): string[] =>
  FIGURE_KINDS.flatMap(({ attributes }) => namesWhere(attributes, ({ syntax }) => syntax === wanted)).map(
    attributeName,
  );

/** Flags that need no value. */
const SWITCHES = ['help', 'version', 'disabled', ...flagsWith('flag')];
/** Flags that add up when repeated. Of any other, the last counts. */
const LISTS = flagsWith('keywords');

/** Takes `--name value` and `--name=value`. A value may start with a minus sign, as points often do. */
export function readArguments(words: string[]): Arguments {
  const flags = new Map<string, string>();
  let tag: string | undefined;
  for (let i = 0; i < words.length; i++) {
    const [, given, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(SHORT.get(words[i]) ?? words[i]) ?? [];
    if (!given) {
      if (/^-[a-z]/i.test(words[i])) throw new InputError(say.oneDash(words[i]));
      if (tag) throw new InputError(say.strayArgument(words[i]));
      tag = words[i];
      continue;
    }
    const name = given.toLowerCase();
    const next = words.at(i + 1);
    let value = attached as string | undefined;
    if (value === undefined) {
      if (SWITCHES.includes(name) && !/^(true|false|)$/i.test(next ?? '-')) value = '';
      else if (next === undefined || /^--[a-z]/.test(next)) throw new InputError(say.needsValue(words[i]));
      else value = words[++i];
    }
    flags.set(name, LISTS.includes(name) ? `${flags.get(name) ?? ''} ${value}` : value);
    if (name === 'help') break;
  }
  return { tag, flags };
}

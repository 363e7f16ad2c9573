import { InputError } from '../notation/input-error.js';
import * as say from '../strings.js';

export interface Arguments {
  tag?: string;
  /** By name, without the dashes. A flag that stands alone has the value "". */
  flags: Map<string, string>;
}

const SHORT: Partial<Record<string, string>> = { '-h': '--help', '-o': '--output', '-f': '--format' };
const SWITCHES = ['help', 'version', 'closed', 'autoplay', 'readonly', 'drawable'];

/** Takes `--name value` and `--name=value`. A value may start with a minus sign, as points often do. */
export function readArguments(words: string[]): Arguments {
  const result: Arguments = { flags: new Map() };
  for (let i = 0; i < words.length; i++) {
    const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(SHORT[words[i]] ?? words[i]) ?? [];
    const next = words.at(i + 1);
    if (!name) {
      if (result.tag) throw new InputError(say.strayArgument(words[i]));
      result.tag = words[i];
    } else if (attached !== undefined) result.flags.set(name, attached);
    else if (SWITCHES.includes(name) && !/^(true|false|)$/.test(next ?? '-')) result.flags.set(name, '');
    else if (next === undefined || /^--[a-z]/.test(next)) throw new InputError(say.needsValue(words[i]));
    else result.flags.set(name, words[++i]);
  }
  return result;
}

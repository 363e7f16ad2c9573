#!/usr/bin/env node
import { InputError } from '../notation/input-error.js';
import { forTerminal } from '../standalone.js';
import { run } from './command.js';
import { print, writeText } from './files.js';
import { prerenderFiles } from './prerender.js';

const words = process.argv.slice(2);
const asksForHelp = words.includes('--help') || words.includes('-h');

try {
  if (words[0] === 'prerender' && !asksForHelp)
    process.exitCode = (await prerenderFiles(words.slice(1))) ? 0 : 1;
  else {
    for (const { text, output } of await run(words[0] === 'prerender' ? ['--help'] : words))
      await (output === '-' ? print(`${text}\n`) : writeText(output, `${text}\n`));
  }
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(forTerminal(error.message));
  process.exitCode = 1;
}

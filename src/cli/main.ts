#!/usr/bin/env node
import { InputError } from '../notation/input-error.js';
import { forTerminal } from '../standalone.js';
import { run } from './command.js';
import { print, writeText } from './files.js';

try {
  for (const { text, output } of await run(process.argv.slice(2)))
    await (output === '-' ? print(`${text}\n`) : writeText(output, `${text}\n`));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(forTerminal(error.message));
  process.exitCode = 1;
}

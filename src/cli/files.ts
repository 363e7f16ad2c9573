import { createReadStream } from 'node:fs';
import { access, chmod, chown, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { MAX_TEXT_LENGTH } from '../limits.js';
import * as say from '../messages/tools.js';
import { InputError } from '../notation/input-error.js';
import { decode } from './decode.js';

/** The system's reason, without its code and the path that it repeats. */
export const reasonOf = (error: unknown): string =>
  (error as Error).message.replace(/^\w+: |, \w+( '.*)?$/g, '');

/** How .xlsx and .ods files start, and how .xls files do. */
const WORKBOOKS = ['504b0304', 'd0cf11e0'];

/** Those of a file, or of standard input for "-". Reading stops past the `most` that are of use. */
export async function readBytes(file: string, most: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk as Buffer);
      if ((size += (chunk as Buffer).length) > most) break;
    }
  } catch (error) {
    throw new InputError(say.cannotUse('read', file, reasonOf(error)));
  }
  return Buffer.concat(chunks);
}

/** No more is read than the parser is sure to refuse as too long. */
export async function readText(file: string): Promise<string> {
  const bytes = await readBytes(file, 5 * MAX_TEXT_LENGTH);
  if (WORKBOOKS.includes(bytes.toString('hex', 0, 4)))
    throw new InputError(say.cannotUse('read', file, say.NOT_TEXT));
  return decode(bytes);
}

/** Writes the whole file or leaves it as it was. A device or pipe cannot be replaced, and is written directly. */
export async function writeText(file: string, text: string | Buffer): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  const target = existing?.isFile() ? await realpath(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    if (existing && !existing.isFile()) return await writeFile(file, text);
    // Renaming would replace even a write-protected file.
    if (existing) await access(target, constants.W_OK);
    await writeFile(draft, text, { mode: existing?.mode, flush: true });
    if (existing) {
      // Only root may give a file away.
      await chown(draft, existing.uid, existing.gid).catch(() => undefined);
      await chmod(draft, existing.mode);
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new InputError(say.cannotUse('write', file, reasonOf(error)));
  }
}

/** Writes to standard output. A reader that stops early, such as `head`, is no failure; a full disk is. */
export async function print(text: string | Buffer): Promise<void> {
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
    process.stdout.on('error', done).write(text, done),
  );
  if (error && error.code !== 'EPIPE') throw new InputError(say.cannotUse('write', '-', reasonOf(error)));
}

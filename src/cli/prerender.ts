// bezier-elements prerender PATH… [--output PATH]. It takes one file at a time, so memory does not grow with a site.
import { copyFile, mkdir, readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import * as say from '../messages/tools.js';
import { InputError } from '../notation/input-error.js';
import { planPrerendering } from '../publish/prerender.js';
import { forTerminal } from '../standalone.js';
import { print, readBytes, reasonOf, writeText } from './files.js';
import { loadAllLanguages } from './languages.js';
import { decodePage, spliceBytes } from './page-bytes.js';

const PAGE = /\.x?html?$/i;
/** What is in these is not the author's to change. */
const FOREIGN_FOLDERS = ['node_modules', '.git'];

interface Job {
  from: string;
  to: string;
  isPage: boolean;
}

const statOf = (path: string) => stat(path).catch(() => undefined);

function readWords(words: string[]): { paths: string[]; output?: string } {
  const paths: string[] = [];
  let output: string | undefined;
  for (let i = 0; i < words.length; i++) {
    const [isOutput, attached] = /^(?:-o|--output)(?:=(.*))?$/s.exec(words[i]) ?? [];
    if (isOutput && !(output = attached ?? words[++i])) throw new InputError(say.needsValue('--output'));
    if (!isOutput && /^-./.test(words[i])) throw new InputError(say.notForPrerender(words[i]));
    if (!isOutput) paths.push(words[i]);
  }
  if (!paths.length) throw new InputError(say.NO_PATH);
  return { paths, output };
}

/** A link to a folder is followed, unless that is one which it is in. */
async function* jobsIn(from: string, to: string, skipped: string[]): AsyncGenerator<Job> {
  const real = await realpath(from);
  if (skipped.includes(real)) return;
  for (const name of (await readdir(from)).sort()) {
    const [source, target] = [join(from, name), join(to, name)];
    const kind = await statOf(source);
    if (kind?.isFile()) yield { from: source, to: target, isPage: PAGE.test(name) };
    else if (kind?.isDirectory() && !FOREIGN_FOLDERS.includes(name))
      yield* jobsIn(source, target, [...skipped, real]);
  }
}

/** With one path, `output` takes its place. With several, it is the folder that each goes into. */
async function* jobsOf(paths: string[], output: string | undefined): AsyncGenerator<Job> {
  const kinds = await Promise.all(paths.map(statOf));
  const missing = paths.find((path, i) => path !== '-' && !kinds[i]);
  if (missing) throw new InputError(say.cannotUse('read', missing, say.NO_SUCH_PATH));
  const isFolder = output && (/[/\\]$/.test(output) || (await statOf(output))?.isDirectory());
  const targets = paths.map((path, i) => {
    const goesInside = paths.length > 1 || (isFolder && !kinds[i]?.isDirectory());
    return output === undefined ? path : goesInside ? join(output, basename(resolve(path))) : output;
  });
  const twice = output && targets.find((target, i) => targets.indexOf(target) < i);
  if (twice) throw new InputError(say.sameOutput(twice));
  if (output === '-' && (paths.length > 1 || kinds[0]?.isDirectory()))
    throw new InputError(say.ONE_PAGE_TO_PRINT);
  for (const [i, from] of paths.entries()) {
    const to = targets[i];
    if (!kinds[i]?.isDirectory()) yield { from, to, isPage: true };
    else {
      await mkdir(to, { recursive: true });
      const [source, written] = await Promise.all([from, output ?? from].map((path) => realpath(path)));
      yield* jobsIn(from, to, written.startsWith(source + sep) ? [written] : []);
    }
  }
}

/** A page with a wrong figure stays as it is. Returns whether all were right. */
async function carryOut({ from, to, isPage }: Job): Promise<boolean> {
  const isInPlace = from !== '-' && resolve(from) === resolve(to);
  if (!isInPlace && to !== '-') await mkdir(dirname(to), { recursive: true });
  if (!isPage) return isInPlace || copyFile(from, to).then(() => true);
  const bytes = from === '-' ? await readBytes(from, Infinity) : await readFile(from);
  const text = decodePage(bytes);
  const { splices, errors, warnings } = planPrerendering(text);
  for (const { line, message } of warnings) console.warn(forTerminal(`${from}:${line}: warning: ${message}`));
  for (const { line, message } of errors) console.error(forTerminal(`${from}:${line}: ${message}`));
  const result = spliceBytes(bytes, text, splices);
  if (to === '-') await print(result);
  else if (!isInPlace || !result.equals(bytes)) await writeText(to, result);
  return !errors.length;
}

/** A mistake of the author's, or a file that the system refuses. Anything else is ours. */
function messageOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  if (!(error as NodeJS.ErrnoException).syscall) throw error;
  return [(error as NodeJS.ErrnoException).path, reasonOf(error)].filter(Boolean).join(': ');
}

/** Returns whether every file could be done. One that cannot does not stop the others. */
export async function prerenderFiles(words: string[]): Promise<boolean> {
  const { paths, output } = readWords(words);
  await loadAllLanguages();
  let [isRight, pages] = [true, 0];
  try {
    for await (const job of jobsOf(paths, output)) {
      pages += Number(job.isPage);
      const isDone = await carryOut(job).catch((error) =>
        console.error(forTerminal(`${job.from}: ${messageOf(error)}`)),
      );
      isRight &&= !!isDone;
    }
  } catch (error) {
    throw new InputError(messageOf(error));
  }
  if (!pages) console.warn(forTerminal(`warning: ${say.noPagesIn(paths)}`));
  return isRight;
}

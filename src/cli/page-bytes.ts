// A page's bytes as text, and changes of that text as bytes again. What is not changed is never encoded anew.
import * as say from '../messages/tools.js';
import { InputError } from '../notation/input-error.js';
import { spliced } from '../publish/prerender.js';
import type { Splice } from '../publish/prerender.js';
import { decode, encodingOf } from './decode.js';

/** What a `<meta>` or an XML declaration names. */
const DECLARED = /<meta[^>]+charset\s*=\s*["']?([\w:.-]+)|<\?xml[^>]+encoding\s*=\s*["']([\w:.-]+)/i;
/** Of these, `decode` can tell by itself. A browser reads a page that says UTF-16 of itself as UTF-8. */
const DETECTED = /^(utf-|windows-1252)/;

export function decodePage(bytes: Buffer): string {
  const [, inMeta, inXML] = DECLARED.exec(bytes.toString('latin1', 0, 4096)) ?? [];
  let decoder;
  try {
    decoder = new TextDecoder(inMeta ?? inXML);
  } catch {
    // A browser too passes over a name that it does not know.
  }
  return !decoder || encodingOf(bytes) || DETECTED.test(decoder.encoding)
    ? decode(bytes)
    : decoder.decode(bytes);
}

const anglesIn = (text: string): number[] => Array.from(text.matchAll(/[<>]/g), ({ index }) => index);

/** From the edge of a tag in the text to the same in the bytes. In nearly every encoding, `<` and `>` are those bytes alone. */
function byteOffsets(bytes: Buffer, text: string): (offset: number) => number {
  const [inText, inBytes] = [anglesIn(text), anglesIn(bytes.toString('latin1'))];
  if (inText.length !== inBytes.length) throw new InputError(say.SHIFTING_ENCODING);
  const offsets = new Map(inText.map((offset, i) => [offset, inBytes[i]]));
  return (offset) => offsets.get(offset) ?? offsets.get(offset - 1)! + 1;
}

/** @param text What `decodePage` made of the bytes. */
export function spliceBytes(bytes: Buffer, text: string, splices: Splice[]): Buffer {
  if (!splices.length) return bytes;
  const encoding = encodingOf(bytes);
  const isWide = encoding?.startsWith('utf-16');
  const markLength = bytes[0] > 0xfd ? 2 : 0;
  const at = isWide ? (offset: number) => markLength + 2 * offset : byteOffsets(bytes, text);
  const encode = (added: string) => {
    const own = Buffer.from(added, isWide ? 'utf16le' : 'latin1');
    return encoding === 'utf-16be' ? own.swap16() : own;
  };
  const inBytes = splices.map(({ start, end, text: added }) => ({
    start: at(start),
    end: at(end),
    text: added,
  }));
  return Buffer.concat(spliced<Buffer>(inBytes, (start, end) => bytes.subarray(start, end), encode));
}

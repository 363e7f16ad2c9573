/** Windows-1252 from 0x80 to 0x9F. Some versions of Node decode these bytes as Latin-1 controls. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark. */
export function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

/** That which a byte-order mark or the zero bytes tell. */
export const encodingOf = (bytes: Uint8Array): string | undefined =>
  markedEncoding(bytes) ?? unmarkedUtf16(bytes);

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
}

/** Digits and separators have a zero high byte in UTF-16, and text in the other encodings has no zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  bytes.forEach((byte, i) => {
    if (byte === 0) zeros[i % 2]++;
  });
  const [even, odd] = zeros;
  // A stray one makes no UTF-16.
  if (Math.max(even, odd) * 4 >= Math.max(bytes.length / 2, 5)) return odd > even ? 'utf-16le' : 'utf-16be';
}

/** A short text that tells plain data from other data: two 32-bit hashes of its JSON. It is stored, so it must not change. */
export function fingerprint(data: unknown): string {
  const text = JSON.stringify(data) ?? '';
  const hashes = [0x01000193, 0x5bd1e995].map((factor) => {
    let hash = 0x811c9dc5;
    for (let i = 0; i < text.length; i++) {
      hash = Math.imul(hash ^ text.charCodeAt(i), factor);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0).toString(36);
  });
  return hashes.join('-');
}

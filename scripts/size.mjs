// Prints the gzipped sizes, and fails if a plain `bezier-curve` passes one of its two ceilings. Those are never raised:
// what is new is a tag or a feature. The script with everything grows with them.
import { measureSizes } from './sizes.mjs';

const CEILINGS = { core: 66_000, auto: 76_000 };

for (const { key, name, bytes } of await measureSizes()) {
  console.log(`${name}: ${bytes} bytes gzipped${key in CEILINGS ? ` (ceiling ${CEILINGS[key]})` : ''}`);
  if (bytes > CEILINGS[key]) process.exitCode = 1;
}

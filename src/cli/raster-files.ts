// What resvg needs besides its script. The Quarto extension has copies beside the filter, and the package its dependencies.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';

const FACES = ['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic'];

/** The program, and then the fonts. */
export const RASTER_FILES = [
  '@resvg/resvg-wasm/index_bg.wasm',
  ...FACES.map((face) => `@expo-google-fonts/tinos/${face}/Tinos_${face}.ttf`),
];

export function readRasterFile(path: string): Buffer {
  const copy = new URL(basename(path), import.meta.url);
  return readFileSync(existsSync(copy) ? copy : createRequire(import.meta.url).resolve(path));
}

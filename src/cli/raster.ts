// Pictures as PNG, for the formats that take no other. The labels' font comes along, so they look the same on any machine.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { noFontFor } from '../messages/tools.js';
import { FONT } from '../scene/scene.js';
import { warn } from '../standalone.js';
import { RASTER_FILES, readRasterFile } from './raster-files.js';

/** About 330 pixels to an inch. */
const ZOOM = 3;
/** What our own font has, as far as labels use it. */
const OTHER_SIGNS =
  /[^\0-\u036f\u0370-\u052f\u1e00-\u209f\u2190-\u2195\u2202\u2211\u2212\u221a\u221e\u222b\u2248\u2260\u2264\u2265]/gu;
/** Of macOS and Windows, which have no `fc-match`. */
const WIDE_FONTS = [
  '/System/Library/Fonts/Supplemental/Arial Unicode.ttf',
  ...['seguisym.ttf', 'msyh.ttc'].map((name) => `C:/Windows/Fonts/${name}`),
];

function fontFilesWith(sign: string): string[] {
  const pattern = `:charset=${sign.codePointAt(0)!.toString(16)}:scalable=true`;
  const { stdout, error } = spawnSync('fc-list', ['--format', '%{file}\n', pattern], { encoding: 'utf8' });
  return error ? WIDE_FONTS.filter(existsSync) : stdout.split('\n').filter(Boolean).sort().slice(0, 1);
}

/** A function from an SVG file to a PNG file. */
export async function loadRasterizer(): Promise<(svg: string) => Buffer> {
  const [wasm, ...own] = RASTER_FILES.map(readRasterFile);
  await initWasm(new Uint8Array(wasm));
  const [fonts, seen] = [new Map<string, Buffer>(), new Set<string>()];
  return (svg) => {
    for (const sign of svg.replace(/<title>.*?<\/title>/s, '').match(OTHER_SIGNS) ?? []) {
      if (seen.has(sign)) continue;
      seen.add(sign);
      const files = fontFilesWith(sign);
      if (!files.length) warn(noFontFor(sign));
      for (const file of files) if (!fonts.has(file)) fonts.set(file, readFileSync(file));
    }
    const drawing = new Resvg(svg.replace(FONT, 'Tinos'), {
      font: { fontBuffers: [...own, ...fonts.values()] },
      fitTo: { mode: 'zoom', value: ZOOM },
      background: 'white',
    });
    const image = drawing.render();
    const png = Buffer.from(image.asPng());
    image.free();
    drawing.free();
    return png;
  };
}

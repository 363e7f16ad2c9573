// `bezier-elements prerender` on a site, and on one of ten times the size.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { notes } from '../lib/markup.mjs';
import { digits } from '../lib/report.mjs';

const FIGURES_ON_PAGE = 10;
const REPORT = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

function measure(pages) {
  const folder = mkdtempSync(join(tmpdir(), 'bezier-site-'));
  // No two pages have the same figures.
  for (let i = 0; i < pages; i++)
    writeFileSync(join(folder, `${i}.html`), notes(FIGURES_ON_PAGE).replaceAll('"0,0 ', `"0,${i / pages} `));
  const start = performance.now();
  const kilobytes = execFileSync(process.execPath, [
    '--import',
    REPORT,
    'dist/esm/cli/main.js',
    'prerender',
    folder,
  ]);
  const seconds = (performance.now() - start) / 1000;
  rmSync(folder, { recursive: true });
  return {
    Prerendering: `${pages.toLocaleString('en')} pages, ${(pages * FIGURES_ON_PAGE).toLocaleString('en')} figures`,
    Time: `${digits(seconds)} s`,
    'Most memory': `${digits(kilobytes / 1000)} MB`,
  };
}

export const prerender = () => [200, 2000].map(measure);

// The pages of the course under demo/.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, settle } from './harness.mjs';

export const LESSONS = readdirSync(join(ROOT, 'demo'))
  .filter((name) => /^\d.*\.html$/.test(name))
  .sort((a, b) => parseInt(a) - parseInt(b));
export const PAGES = ['index.html', ...LESSONS, 'exercise.html', 'own-figure.html'];
/** Those whose figures build up in stages. They stand outside the course's order. */
export const PIECES = ['lecture.html', 'essay.html'];
export const LAPTOP = { width: 1280, height: 720 };
export const PHONE = { width: 375, height: 667 };

export async function openDetails(page) {
  await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
  await settle(page);
}

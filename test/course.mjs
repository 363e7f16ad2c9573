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
export const MANUAL = readdirSync(join(ROOT, 'demo/manual'))
  .filter((name) => name.endsWith('.html'))
  .map((name) => `manual/${name}`);
export const LAPTOP = { width: 1280, height: 720 };
export const PHONE = { width: 375, height: 667 };

export async function openDetails(page) {
  await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
  await settle(page);
}

/** Worked out from each question's words. `typed` is the answer; `dragged` is where the points go. */
export const ANSWERS = [
  { typed: '0,2 2,8 10,6 0.5,3.5 4,7.5 1.375,4.5', misses: ['0,6 6,8 14,2 4.5,7.5 12,3.5 10.125,4.5'] },
  { typed: '0.421875 0.421875 0.140625 0.015625', misses: ['0.42 0.42 0.14 0.02', '1/64 9/64 27/64 27/64'] },
  { typed: '0,0 0,4 2,6 5,6 8,6 12,4 16,0', misses: ['0,0 0,4 2,6 5,6 5,6 8,6 12,4 16,0'] },
  { dragged: '0,0 1,4 6,3 8,0', misses: ['0,0 1,3 5,4 8,0', '0,0 1,4 6,4 8,0', '0,0 6,3 1,4 8,0'] },
  {
    dragged: '0,0 1,3 3,4 5,3 7,2 9,-1 11,2',
    misses: ['0,0 1,3 3,4 5,3 7,2 9,0 11,2', '0,0 1,3 3,4 5,3 9,1 9,-1 11,2'],
  },
  { typed: '0,0 0,4 2,6 5,6 5,6 8,6 12,4 12,0', misses: ['0,0 0,4 2,6 5,6 8,6 12,4 12,0'] },
  { typed: '3,3 3,-1 4,5.5', misses: ['6,6 6,-2 4,5.5', '3,3 3,-1 4,5'] },
  { typed: '2.25 -2', misses: ['1.5 -1', '2.5 2.25'] },
  {
    dragged: '-2.707,-0.293 -0.98,1.43 0.98,1.43 2.707,-0.293',
    misses: ['-2.707,-0.293 -1.4,1 1.4,1 2.707,-0.293', '-2.707,-0.293 -0.7,1.7 0.7,1.7 2.707,-0.293'],
  },
  { typed: '0,1 0,3 2,5 6,7 9,6 11,2', misses: ['0,0 0,1 0,3 2,5 6,7 9,6 11,2 12,0'] },
  { dragged: '0,0 0.33,0 0.67,1 1,1', misses: ['0,0 0.42,0 0.58,1 1,1', '0,0 0.3,0 0.7,1 1,1'] },
  { typed: '3.5 0 2.25', misses: ['3.5 0 2.5', '0 3.5 2.25', '5 0 2'] },
  { typed: '0,6 4,8 10,6 2,6', misses: ['0,2 4,8 14,2 2,6', '0,6 4,8 10,6 8,6'] },
  { typed: '0.6 1.1', misses: ['1 1', '1.1 0.6'] },
  { typed: '0 4 3', misses: ['4 0 3', '0 6 2'] },
  { typed: '5 2 3', misses: ['4.5 4 3', '5 2 2'] },
  { typed: '0,0,9 6.75,0,6.75 5,5,5', misses: ['0,0,9 9,0,9 5,5,5', '0,0,9 6.75,0,6.75 6,6,6'] },
];

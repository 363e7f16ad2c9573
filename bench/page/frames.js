import { isDrawn } from './checks.js';

const nextFrame = () => new Promise(requestAnimationFrame);

const nextTask = () => new Promise((done) => scheduler.postTask(done, { priority: 'user-blocking' }));

/** Settles once the main thread has laid out and painted the frame that is due. */
export const painted = () => nextFrame().then(nextTask);

/** Settles once earlier frames are out of the way, so that they do not slow what is timed next. */
export const settled = () => nextFrame().then(nextFrame).then(painted);

export const forceLayout = () => document.body.getBoundingClientRect();

/** Counts the frames in which a figure moves, for at least `duration` milliseconds. */
export async function watchPlayback(selector, duration) {
  const figure = document.querySelector(selector);
  await settled();
  const start = await nextFrame();
  let [now, frames, t] = [start, 0, figure.t];
  while (now - start < duration) {
    now = await nextFrame();
    if (figure.t !== t) frames++;
    t = figure.t;
  }
  if (!frames) throw new Error(`${selector} does not play`);
  return (1000 * frames) / (now - start);
}

/** Lets a figure play, or glide to its next stage, for so many frames. */
export async function moveFor(selector, motion, frames) {
  const figure = document.querySelector(selector);
  const drawing = () => figure.shadowRoot.querySelector('path[part=construction]').getAttribute('d');
  if (motion === 'glide') figure.nextStage();
  else figure.play();
  for (let frame = 2; frame < frames; frame++) await nextFrame();
  const before = drawing();
  await nextFrame().then(nextFrame);
  if (drawing() === before) throw new Error(`${selector} does not move`);
  figure.pause();
}

/** Turns a figure in space by a degree in each of so many frames, and gives the frames in a second. */
export async function turn(selector, frames) {
  const figure = document.querySelector(selector);
  const start = await nextFrame();
  let now = start;
  for (let frame = 0; frame < frames; frame++) {
    figure.azimuth += 1;
    now = await nextFrame();
  }
  return (1000 * frames) / (now - start);
}

/** Marks the trace once every match that is on screen has been drawn and painted. It asks no element to draw. */
export async function stampFirstScreen(selector, stamp) {
  const isDue = (element) => element.getBoundingClientRect().top < innerHeight && !isDrawn(element);
  do await painted();
  while ([...document.querySelectorAll(selector)].some(isDue));
  console.timeStamp(stamp);
}

/** The sum of all layout shifts since the page began to load. */
export function layoutShift() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
}

/** Puts a figure on the page, and settles once it is painted. */
export async function showMarkup(markup) {
  // A trace has no task for a script that is run from outside.
  await nextTask();
  document.body.innerHTML = markup;
  await document.body.firstElementChild.updateComplete;
  await painted();
}

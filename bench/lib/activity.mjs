// From a trace, because the `ScriptDuration` metric leaves out microtasks, in which Lit does all its rendering.

const CATEGORIES = ['-*', 'devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];

const KINDS = {
  script: ['FunctionCall', 'EvaluateScript', 'RunMicrotasks'],
  layout: ['UpdateLayoutTree', 'Layout'],
  paint: ['PrePaint', 'Paint', 'Layerize'],
};

/** The milliseconds that the events cover. They may nest. */
function covered(events) {
  let [sum, end] = [0, 0];
  for (const { ts, dur = 0 } of events.sort((a, b) => a.ts - b.ts)) {
    sum += Math.max(ts + dur - Math.max(ts, end), 0);
    end = Math.max(end, ts + dur);
  }
  return sum / 1000;
}

/** The page's frames during `action`, and its milliseconds of `script`, of style and `layout`, and of `paint`. */
export async function activity(page, action) {
  await page.tracing.start({ categories: CATEGORIES });
  await action();
  const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop()));
  // The trace also holds the browser's own pages.
  const { processId } = traceEvents
    .find(({ name }) => name === 'TracingStartedInBrowser')
    .args.data.frames.find(({ url }) => url === page.url());
  const named = (names) => traceEvents.filter(({ pid, name }) => pid === processId && names.includes(name));
  return {
    frames: named(['Commit']).length,
    ...Object.fromEntries(Object.entries(KINDS).map(([kind, names]) => [kind, covered(named(names))])),
  };
}

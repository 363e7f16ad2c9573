import { digits } from './report.mjs';

const LONGEST_LIST = 30;

/** Samples our script, for `--profile`. */
export class Profiler {
  /** For each function, the samples in the function itself, and with what it calls. */
  #counts = new Map();

  constructor(enabled) {
    this.enabled = enabled;
  }

  /** Runs `action`, and samples the page meanwhile if profiling is on. */
  async during(page, action) {
    if (!this.enabled) return action();
    const session = await page.createCDPSession();
    await session.send('Profiler.enable');
    await session.send('Profiler.setSamplingInterval', { interval: 250 });
    await session.send('Profiler.start');
    const result = await action();
    const { nodes } = (await session.send('Profiler.stop')).profile;
    await session.detach();
    this.#add(new Map(nodes.map((node) => [node.id, node])), nodes[0], []);
    return result;
  }

  /** The functions that took most time since the last call, as rows of two tables. */
  takeRows(job) {
    const counts = [...this.#counts];
    this.#counts.clear();
    const all = counts.reduce((sum, [, { self }]) => sum + self, 0);
    const share = (count) => `${digits((100 * count) / all)} %`;
    return ['self', 'total'].flatMap((order) =>
      counts
        .sort(([, a], [, b]) => b[order] - a[order])
        .slice(0, LONGEST_LIST)
        .map(([name, { self, total }]) => ({
          [`Profile of ${job}, by ${order} time`]: name,
          Self: share(self),
          Total: share(total),
        })),
    );
  }

  #add(nodes, { callFrame, hitCount = 0, children = [] }, callers) {
    const name =
      callFrame.functionName || `(anonymous, in ${callers.findLast((n) => n[0] !== '(') ?? 'a task'})`;
    if (name === '(idle)') return 0;
    let total = hitCount;
    for (const id of children) total += this.#add(nodes, nodes.get(id), [...callers, name]);
    const counts = this.#counts.get(name) ?? { self: 0, total: 0 };
    counts.self += hitCount;
    // A recursive call is already part of its caller's total.
    if (!callers.includes(name)) counts.total += total;
    if (callers.length) this.#counts.set(name, counts);
    return total;
  }
}

// The reader's edits, answers and verdicts outlast a reload.
import { memory } from '../../dom/host/memory.js';
import type { Remembering } from '../../dom/host/memory.js';
import { fingerprint } from '../../fingerprint.js';
import { memoize } from '../../memoize.js';
import { changesOf, markupOf, markupOfPlot, restoreChanges } from './figure-work.js';
import { load, save } from './storage.js';
import type { Entry } from './storage.js';
import '../reset/index.js';
import './headless.js';

type Work = Omit<Entry, 'markup'>;

/** What is known of an element's storage, for its id and markup as they were last seen. */
interface Kept {
  id?: string;
  markup?: string;
  /** Stored work that has not come back yet. A script may still set what it was made on. */
  waiting?: Entry;
  /** The work as it was last stored, restored or forgotten, in JSON. */
  settled?: string;
}

const keptOf = memoize((_: Element): Kept => ({}));

function workOf({ figure, own }: Remembering): Work | undefined {
  const changes = changesOf(figure.top);
  const work = { changes: changes.length ? changes : undefined, own: own?.save() };
  return work.changes || work.own ? work : undefined;
}

/** Returns whether there is nothing more to wait for. Nothing takes the place of work that is there already. */
function restore({ figure: { top }, own }: Remembering, entry: Entry): boolean {
  if (entry.changes && !changesOf(top).length && !restoreChanges(top, entry.changes)) return false;
  if (entry.own && !own?.save()) own?.restore(entry.own);
  return true;
}

/** Children, a leader or a feature may come late, and each makes it another markup. */
function lookUp({ element, item, figure }: Remembering): Kept & { markup: string } {
  const kept = keptOf(element);
  const markup = fingerprint([markupOf(item), markupOfPlot(figure.top)]);
  if (markup !== kept.markup || element.id !== kept.id)
    Object.assign(kept, { id: element.id, waiting: load(element, markup), settled: undefined });
  return Object.assign(kept, { markup });
}

memory.fill({
  update(host) {
    const { element, figure } = host;
    if (!element.id || !element.isConnected || figure.shared.busy) return;
    const kept = lookUp(host);
    if (kept.waiting && restore(host, kept.waiting)) kept.waiting = undefined;
    const work = workOf(host);
    if (JSON.stringify(work) === kept.settled) return;
    Object.assign(kept, { settled: JSON.stringify(work), waiting: undefined });
    save(element, kept.markup, work);
  },

  forget(host) {
    const kept = lookUp(host);
    Object.assign(kept, { settled: JSON.stringify(workOf(host)), waiting: undefined });
    save(host.element, kept.markup);
  },
});

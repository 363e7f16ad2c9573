// The work outlasts the page. Its address holds the present state, the tab the history, and the browser the settings.
import { parametersOf, queryOf, readAddress, SETTINGS, USUAL } from './address.js';
import { Editor } from './editor.js';
import type { Past, State } from './editor.js';

const KEY = 'bezier-elements builder 1';
/** In milliseconds. Browsers refuse many changes of address in a row, some in silence. */
const RETRY = 1000;
/** In characters of history. */
const MOST_STORED = 2e6;

/** Storage may be blocked, full, or hold anything. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const isState = (state?: Partial<State>): boolean =>
  Object.keys(USUAL).every((name) => typeof state?.[name as keyof State] === 'string');

function stateInAddress(): { state: State; unknown?: string } {
  const { unknown, ...given } = readAddress(parametersOf(location));
  const stored = {
    ...USUAL,
    ...attempt(() => JSON.parse(localStorage.getItem(KEY)!) as State),
    html: USUAL.html,
  };
  // An address of ours leaves out the usual settings, and is marked by the state of its entry in the history.
  const usual = history.state === KEY || !isState(stored) ? USUAL : stored;
  return { state: { ...usual, ...given }, unknown };
}

function store({ past, state }: Editor): void {
  const most = Math.floor(MOST_STORED / (state.html.length + 100) / 2);
  const first = Math.max(past.at - most, 0);
  const kept = { states: past.states.slice(first, past.at + most + 1), at: past.at - first };
  attempt(() => sessionStorage.setItem(KEY, JSON.stringify(kept)));
  attempt(() => localStorage.setItem(KEY, JSON.stringify(state, [...SETTINGS])));
}

/** An editor for the page's address, which from then on follows it, and is followed. */
export function openEditor(): Editor {
  const past = attempt(() => JSON.parse(sessionStorage.getItem(KEY)!) as Past);
  const { state, unknown } = stateInAddress();
  // Undo reaches back to the tab's earlier work, also past a figure that a link has opened.
  const hasPast = attempt(() => past!.states.every(isState) && past!.at in past!.states);
  const editor = new Editor(hasPast ? past! : { states: [state], at: 0 });
  const isBare = !location.search && !location.hash;
  if (!isBare || !hasPast) editor.change(state);
  if (unknown) editor.notice = { text: `There is no tag called “${unknown}”.` };

  let retry: ReturnType<typeof setTimeout> | undefined;
  const writeAddress = () => {
    const { href } = new URL(location.pathname + queryOf(editor.state), location.href);
    clearTimeout(retry);
    if (location.href !== href || history.state !== KEY) attempt(() => history.replaceState(KEY, '', href));
    if (location.href !== href) retry = setTimeout(writeAddress, RETRY);
  };
  editor.listeners.push(writeAddress, () => store(editor));
  const follow = () => parametersOf(location).size && editor.change(stateInAddress().state);
  addEventListener('popstate', follow);
  addEventListener('hashchange', follow);
  return editor;
}

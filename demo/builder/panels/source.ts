// The markup pane. It has no history of its own.
import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { html } from '@codemirror/lang-html';
import { syntaxHighlighting } from '@codemirror/language';
import { Transaction } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { optionsOf, TAGS } from '../catalog.js';
import type { Editor } from '../editor.js';
import { Markup } from '../markup.js';

/** In milliseconds. Typing after so long a pause is a new step of the history. */
const PAUSE = 1500;

const attributesOf = (tag: string) =>
  Object.fromEntries(optionsOf(tag).map(({ name, keywords }) => [name, keywords.length ? keywords : null]));

/** The one stretch in which two texts differ. Replacing only that keeps the caret and the scroll. */
function changeBetween(before: string, after: string) {
  let [start, end] = [0, 0];
  const most = Math.min(before.length, after.length);
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

export function sourcePane(parent: HTMLElement, editor: Editor): EditorView {
  let typedAt = 0;
  const view = new EditorView({
    parent,
    extensions: [
      html({ extraTags: Object.fromEntries(TAGS.map((tag) => [tag, { attrs: attributesOf(tag) }])) }),
      autocompletion(),
      keymap.of(defaultKeymap),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Markup', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (!docChanged || transactions.every((one) => one.annotation(Transaction.remote))) return;
        if (Date.now() - typedAt > PAUSE) editor.endRun();
        typedAt = Date.now();
        editor.edit(new Markup(String(state.doc)), 'source');
      }),
    ],
  });
  editor.listeners.push(() => {
    const [shown, { text }] = [String(view.state.doc), editor.markup];
    if (shown !== text)
      view.dispatch({ changes: changeBetween(shown, text), annotations: Transaction.remote.of(true) });
  });
  return view;
}

// One markup, and views that each change it through the editor and are drawn again after every change.
import 'bezier-elements';
import 'bezier-elements/lang/de.js';
import 'bezier-elements/lang/es.js';
import 'bezier-elements/lang/fr.js';
import 'bezier-elements/lang/zh.js';
import { render } from 'lit';
import { Canvas } from './canvas/canvas.js';
import { openEditor } from './keeping.js';
import { acceptInput } from './opening.js';
import { renderFileBar, renderThings, renderTools, Strip } from './panels/bars.js';
import { renderInspector } from './panels/inspector.js';
import { Output } from './panels/output.js';
import { sourcePane } from './panels/source.js';
import { Preview } from './preview.js';

const byId = (id: string): HTMLElement => document.getElementById(id)!;

const editor = openEditor();
const preview = new Preview(byId('stage'), editor);
const canvas = new Canvas(byId('over'), editor, preview);
const strip = new Strip(editor);

const PANELS: [HTMLElement, () => unknown][] = [
  [byId('file-bar'), () => renderFileBar(editor)],
  [byId('tools'), () => renderTools(editor, canvas.drawing)],
  [byId('strip'), () => strip.render()],
  [byId('things'), () => renderThings(editor, preview)],
  [byId('inspector'), () => renderInspector(editor, preview)],
];
editor.listeners.push(() => PANELS.forEach(([root, content]) => render(content(), root)));
sourcePane(byId('source'), editor);
new Output(byId('taking'), byId('result'), editor, preview);
acceptInput(editor);

/** Undo is the builder's in every field and figure, unless the author is trying the figure or answering in it. */
function onKey(event: KeyboardEvent): void {
  const target = event.composedPath()[0] as Element;
  const isTyping = target.matches(
    'textarea, input:not([type=radio], [type=checkbox], [type=range]), select, [contenteditable=true]',
  );
  const isInPreview = event.composedPath().includes(preview.root);
  const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : '';
  if (isInPreview && (editor.isTrying || isTyping)) return;
  if (key === 'z' || key === 'y') editor.travel(key === 'y' || event.shiftKey ? 1 : -1);
  else if (isTyping || editor.isTrying) return;
  else if (event.key === 'Escape' && editor.tool !== 'select') canvas.drawing.choose('select');
  else if (editor.tool !== 'select') return;
  else if (event.key === 'Delete' || event.key === 'Backspace') canvas.deleteSelected();
  else if (event.key === 'F2') canvas.rename();
  else return;
  event.preventDefault();
  event.stopPropagation();
}

addEventListener('keydown', onKey, { capture: true });
addEventListener('focusout', () => editor.endRun());
// A figure that another follows is only missed once the page has loaded.
addEventListener('load', () => editor.show());

byId('unready').remove();
byId('builder').hidden = false;
editor.show();

// The `<text>` of a label. Most pages show the same few names again and again, and a copy is much quicker than a new one.
import { attributesOfRun } from '../../notation/math-text.js';
import type { Run } from '../../notation/math-text.js';
import { isThemed, TYPE } from '../../scene/scene.js';
import type { Label } from '../../scene/scene.js';
import { perWindow } from '../host/window.js';
import { classNames, LiveNode } from './live-node.js';

/** Coordinates and ticks may bring new texts without end. */
const MOST_KEPT = 300;

const keptIn = perWindow(() => new Map<string, Element>());

/** Each script starts anew at the symbol's end, so the two stack in any font. */
function drawScript(node: LiveNode, text: string, drop: number): void {
  node.set('class', 'script');
  node.set('x', 0.5);
  node.set('y', drop);
  node.setText(text);
}

function drawRun(node: LiveNode, run: Run): void {
  for (const [name, value] of Object.entries(attributesOfRun(run))) node.set(name, value);
  node.setText(run.text);
}

function newText(group: Element, label: Label): Element {
  const { text, sub, sup, plain, upright, align, ink, layer, line } = label;
  const node = new LiveNode(group.ownerDocument.createElementNS(group.namespaceURI, 'text'));
  node.set('part', layer);
  node.set('class', classNames(isThemed(ink) && ink, plain && 'plain', upright && 'words', align));
  node.set('fill', isThemed(ink) ? undefined : `color-mix(in srgb, ${ink} 75%, currentColor)`);
  if (line) line.runs.forEach((run, i) => drawRun(node.child(i, 'tspan'), run));
  else node.setText(text);
  if (sub) drawScript(node.child(0, 'tspan'), sub, TYPE.subDrop);
  if (sup) drawScript(node.child(sub ? 1 : 0, 'tspan'), sup, -TYPE.supRise);
  return node.element;
}

/** Makes a label's text the only child of a group. */
export function drawText(group: Element, label: Label): void {
  const kept = keptIn(group);
  const key = JSON.stringify({ ...label, at: undefined, opacity: undefined });
  if (!kept.has(key)) {
    if (kept.size >= MOST_KEPT) kept.clear();
    kept.set(key, newText(group, label));
  }
  group.replaceChildren(kept.get(key)!.cloneNode(true));
}

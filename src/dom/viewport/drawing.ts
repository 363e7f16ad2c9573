// A scene as live SVG.
import { hasSameEntries } from '../../geometry/vector.js';
import { dashesOf, pair, pathData } from '../../scene/path.js';
import { isThemed, printColorOf } from '../../scene/scene.js';
import type { Label, Path, Scene } from '../../scene/scene.js';
import { tinted } from '../../scene/tint.js';
import { drawText } from './label-text.js';
import { classNames } from './live-node.js';
import type { LiveNode } from './live-node.js';

const writtenAhead = new WeakMap<Path, string>();

/** For a heavy plot, before its drawing. */
export function writeAhead(path: Path): void {
  // A text that has grown by `+=` is a tree of its parts, which is slow to keep. Trimming makes it one piece.
  if (!writtenAhead.has(path)) writtenAhead.set(path, pathData(path).trim());
}

function drawPath(node: LiveNode, path: Path, earlier?: Path): void {
  if (!earlier || !hasSameEntries(path, earlier, 'runs')) drawPen(node, path);
  node.set('d', writtenAhead.get(path) ?? pathData(path));
}

function drawPen(node: LiveNode, path: Path): void {
  const { layer, form, ink, width, opacity, dashed, fill, tint, main } = path;
  // The classes hold the theme's colours, and the tints of the curve's.
  const color = !isThemed(ink) || (tint !== undefined && ink !== 'curve') ? printColorOf(ink) : undefined;
  node.set('part', layer);
  node.set(
    'class',
    classNames(
      form,
      !color && ink,
      main && (width < 2 ? 'main thin' : 'main'),
      !color && tint !== undefined && `tint-${tint}`,
    ),
  );
  node.set('stroke-width', width);
  node.set('stroke-opacity', opacity);
  const mixed = color && tinted(color, (tint ?? 0) / 100);
  node.set('stroke', form === 'areas' ? color : mixed);
  node.set('fill', mixed);
  node.set('fill-opacity', fill);
  node.set('stroke-dasharray', dashed ? dashesOf(path).join(' ') : undefined);
}

/** It is the group that moves, because a browser lays a text out again when its own transform changes. */
function drawLabel(group: LiveNode, label: Label, earlier?: Label): void {
  group.set('transform', `translate(${pair(label.at)})`);
  group.set('fill-opacity', label.opacity);
  if (!earlier || !hasSameEntries({ ...label, opacity: undefined }, { ...earlier, opacity: undefined }, 'at'))
    drawText(group.element, label);
}

/** `highlight` goes under the scene. A path that stays the same from frame to frame is written once. */
export function drawScene(root: LiveNode, scene: Scene | undefined, highlight: Path[] = []): void {
  root.child(0, 'g').list('path', highlight, drawPath);
  root.child(1, 'g').list('path', scene?.paths ?? [], drawPath);
  root.child(2, 'g').list('g', scene?.labels ?? [], drawLabel);
}

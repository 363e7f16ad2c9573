// The elements over a drawing that stand for its handles.
import { clamp } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { MAX_TAB_STOPS } from '../../limits.js';
import type { Translator } from '../../messages/message.js';
import type { HandleList } from '../../plot/handles.js';
import { isInside } from '../../plot/placement.js';
import { pixel } from '../../scene/path.js';
import type { Size } from '../../scene/scene.js';
import type { HandleFocus } from '../input/handle-focus.js';
import { classNames } from './live-node.js';
import type { LiveNode } from './live-node.js';

/** How far inside the plot a handle that is out of view is shown, in pixels. */
const EDGE = 16;

interface Context {
  focus: HandleFocus;
  translator: Translator;
  size: Size;
  /** Pixels of the page to one of the scene. */
  scale: number;
}

const onPage = ([x, y]: Point, scale: number): string => `${pixel(x * scale)}px ${pixel(y * scale)}px`;

function drawGrip(node: LiveNode, { places, handleAt }: HandleList, index: number, context: Context): void {
  const { focus, translator, size, scale } = context;
  const place = places[index];
  const isCurrent = index === focus.current;
  const isPicked = focus.picked && isCurrent;
  const isTabStop = places.length <= MAX_TAB_STOPS || isCurrent;
  const { kind, name, range, move, behind } = handleAt(index);
  const outside = !isInside(place, size);
  node.set('class', classNames('grip', kind, isPicked && 'picked', behind && 'behind', outside && 'outside'));
  node.set('part', kind === 'handle' ? kind : undefined);
  node.set('data-index', index);
  node.set('role', range ? 'slider' : kind === 'mark' ? 'img' : 'button');
  node.set('tabindex', isTabStop ? 0 : -1);
  node.set('aria-label', translator.translate(name));
  node.set('aria-disabled', range && !move ? 'true' : undefined);
  node.set('aria-valuenow', range?.now);
  node.set('aria-valuemin', range?.min);
  node.set('aria-valuemax', range?.max);
  node.set('aria-valuetext', range && translator.numerals(range.text));
  node.setStyle('translate', onPage(place, scale));
  if (!outside) return;
  const [x, y] = place;
  const edge = [clamp(x, EDGE, size.width - EDGE), clamp(y, EDGE, size.height - EDGE)];
  node.setStyle('--edge', onPage(edge, scale));
  node.setStyle('--bearing', `${pixel(Math.atan2(y - edge[1], x - edge[0]))}rad`);
}

export function drawGrips(list: LiveNode, context: Context): void {
  const { handles, current } = context.focus;
  const count = handles?.places.length ?? 0;
  const shown = handles?.crowded ? Math.min(count, 1) : count;
  list.set('role', count ? 'application' : undefined);
  list.set('aria-label', count ? context.translator.say('handles') : undefined);
  for (let i = 0; i < shown; i++)
    drawGrip(list.child(i, 'div'), handles!, handles!.crowded ? current : i, context);
  list.keep(shown);
}

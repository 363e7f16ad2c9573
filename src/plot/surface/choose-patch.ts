import type { Values } from '../../attributes/attribute.js';
import type { Point } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import type { View } from '../../scene/view.js';
import type { SurfaceShape } from '../../shapes/shape.js';
import type { Editor } from '../editor.js';
import { facesOfFigures } from './faces.js';
import { screenOf } from './screen.js';

function patchUnder({ item }: Editor, view: View, pixel: Point): number | undefined {
  const { faces, occlusion } = screenOf(facesOfFigures([item]), view);
  return faces[occlusion().foremostAt(pixel)]?.patch;
}

export function choosePatch(editor: Editor, view: View, which: Point | number): Message | undefined {
  const { count, chosen } = (editor.item.shape as SurfaceShape).patches!;
  const patch =
    typeof which === 'number' ? (chosen + which + count) % count : patchUnder(editor, view, which);
  if (patch === undefined) return undefined;
  editor.adjust({ patch } as Values);
  return message('patchNumber', patch + editor.item.settings.firstIndex);
}

import type { Name } from '../../notation/label.js';
import type { Ink } from '../../scene/scene.js';

/** A text or a name, in the colour of what it stands for. */
export interface Words {
  content: string | Name;
  ink?: Ink;
}

// Takes a gathered document back to one that Pandoc knows.
import * as say from '../../messages/tools.js';
import { InputError } from '../../notation/input-error.js';
import type { Page } from '../page.js';
import { isBlock, isTag, mapLists, node, toBlocks } from './ast.js';
import type { Node, Tag } from './ast.js';

const isBoundary = (one: Node): boolean => isBlock(one) || one.t === 'Break';

/** Blocks within a line of text, as far as that can be. */
export function toInlines(flow: Node[]): Node[] {
  return toBlocks(flow).flatMap((block, i) => {
    if (block.t === 'RawBlock') return node('RawInline', block.c);
    if (block.t !== 'Para' && block.t !== 'Plain') throw new InputError(say.NEEDS_OWN_PARAGRAPH);
    return [...(i ? [node('Space')] : []), ...(block.c as Node[])];
  });
}

/** One for each family of formats. */
export abstract class Writer {
  constructor(readonly page: Page) {}

  write(within: object): void {
    mapLists(within, (list) => {
      const isOfBlocks = list.some(isBoundary);
      const flow = this.flowOf(list, isOfBlocks);
      return isOfBlocks ? toBlocks(flow) : flow;
    });
  }

  /** @param takesBlocks Whether the flow may have any. */
  protected flowOf(list: Node[], takesBlocks: boolean, holder?: Tag): Node[] {
    return list.flatMap((one) => {
      if (one.t === 'Text') return this.text(one.c as string, holder);
      if (!isTag(one)) return this.other(one);
      const written = this.page.attempt(one.element, () => {
        const flow = this.tag(one, takesBlocks);
        return takesBlocks || !flow.some(isBoundary) ? flow : toInlines(flow);
      });
      return written ?? [];
    });
  }

  protected other(one: Node): Node[] {
    this.write(one);
    return [one];
  }

  protected abstract text(html: string, holder?: Tag): Node[];

  /** @throws {InputError} */
  protected abstract tag(tag: Tag, takesBlocks: boolean): Node[];
}

import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { windowOf } from '../host/window.js';

/** Copies `text`, and says how that went. Only the window of the `focused` element may use the clipboard. */
export async function copyText(text: string, focused: Element): Promise<Message> {
  const { navigator, document } = windowOf(focused);
  try {
    await navigator.clipboard.writeText(text);
    return message('copied');
  } catch {
    // Plain http and many iframes have no clipboard API, and still allow the older command.
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return message(copied ? 'copied' : 'notCopied');
  }
}

export function saveSVG(name: string, svg: string): void {
  const href = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  Object.assign(document.createElement('a'), { href, download: `${name}.svg` }).click();
}

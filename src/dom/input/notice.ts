import type { ReactiveElement } from 'lit';
import type { Phrase } from '../../messages/message.js';
import type { Update } from '../../model/item.js';

/** A few words on the reader's last action. They stay until the figure next changes, other than by playing. */
export class Notice {
  text?: Phrase;
  /** Whether the last change of `t` was playback's. A script's writes are then likely to follow every frame. */
  #playing = false;
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  show(text: Phrase | undefined): void {
    this.text = text;
    this.#host.requestUpdate();
  }

  follow({ origin }: Update): void {
    const byScript = origin === 'author' || origin === 'script' || origin === 'correction';
    if (byScript && this.#playing) return;
    this.#playing = origin === 'playback';
    if (origin && !this.#playing && this.text) this.show(undefined);
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import { addedLanguages } from '../../messages/added-languages.js';
import type { Translator } from '../../messages/message.js';
import { translatorFor } from '../../messages/translators.js';
import { signal } from '../../signals.js';
import { hostOf, langOf } from './lang-attribute.js';
import { perWindow } from './window.js';

const connected = new Set<LanguageController>();

function checkAll(): void {
  for (const controller of connected) controller.check();
}

const observerOf = perWindow((view) => new view.MutationObserver(checkAll));
const observed = new WeakSet<Node>();
let hearsOfLanguages = false;

/** Has all elements checked when a language is added, or a `lang` changes anywhere around this one. */
function watchAround(element: Element): void {
  if (!hearsOfLanguages) {
    const list = addedLanguages();
    const push = list.push.bind(list);
    list.push = (...languages) => {
      push(...languages);
      checkAll();
      return list.length;
    };
    hearsOfLanguages = true;
  }
  const root = element.getRootNode();
  if (!observed.has(root)) observerOf(element).observe(root, { subtree: true, attributeFilter: ['lang'] });
  observed.add(root);
  const host = hostOf(element);
  if (host) watchAround(host);
}

/** Draws its host again when the language that it has to speak, or a word of it, changes. */
export class LanguageController implements ReactiveController {
  /** That of the last update. */
  readonly #spoken = signal<Translator | undefined>(undefined);
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  /** It is looked up anew each time. A value that is computed from it follows with the host's next update. */
  get translator(): Translator {
    void this.#spoken.value;
    return translatorFor(langOf(this.#host));
  }

  check(): void {
    if (this.#spoken.value && this.#spoken.value !== this.translator) this.#host.requestUpdate();
  }

  hostConnected(): void {
    connected.add(this);
    watchAround(this.#host);
    this.check();
  }

  hostUpdate(): void {
    this.#spoken.value = this.translator;
  }

  hostDisconnected(): void {
    connected.delete(this);
  }
}

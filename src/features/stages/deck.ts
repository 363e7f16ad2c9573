// In a reveal.js deck, the class `fragment` makes a stage or any other child one of the deck's steps. The deck says
// where it is by classes alone, also in the copies of a slide that it makes for a PDF.
import type { ReactiveController } from 'lit';
import { deckOf } from '../../dom/host/page-gestures.js';
import { elementOf } from '../../dom/items.js';
import type { AddonHost } from '../../figures/addons.js';
import { same } from '../../geometry/vector.js';
import { wholeTreeOf } from '../../model/item.js';
import type { Item } from '../../model/item.js';
import { isStage, stagesOf } from '../../model/tree.js';

/** Effects that leave a fragment in view before its step, and those that show it during that step alone. */
const ALWAYS_IN_VIEW = '.grow, .shrink, .strike, .semi-fade-out, [class*="highlight-"]';
const ONLY_WHILE_CURRENT = '.current-visible, .fade-in-then-out';

function isInView(fragment: Element): boolean {
  if (fragment.matches(ALWAYS_IN_VIEW)) return true;
  if (fragment.matches(ONLY_WHILE_CURRENT)) return fragment.matches('.current-fragment');
  return fragment.matches('.visible') !== fragment.matches('.fade-out');
}

export interface DeckPosition {
  /** Nothing if no stage is a fragment, or the deck has stayed at the same one. */
  stage?: number;
  heldBack: Item[];
  /** Whether the figure's slide was not the present one before. */
  isArriving: boolean;
}

export class Deck implements ReactiveController {
  #observer?: MutationObserver;
  #last: { stage?: number; heldBack: Item[]; isPresent?: boolean } = { heldBack: [] };

  constructor(
    readonly host: AddonHost,
    readonly onChange: (position: DeckPosition) => void,
  ) {
    host.element.addController(this);
  }

  get drivesStages(): boolean {
    return stagesOf(this.host.plot.figure).some((stage) => this.#fragmentOf(stage));
  }

  get hasFragments(): boolean {
    return this.#children.some((child) => this.#fragmentOf(child));
  }

  /** Whether the figure is on a page of the deck's PDF. */
  get isOnPdfPage(): boolean {
    return !!this.host.element.closest('.reveal .pdf-page');
  }

  hostConnected(): void {
    const deck = deckOf(this.host.element);
    if (!deck) return;
    this.#observer ??= new MutationObserver(() => this.follow());
    this.#observer.observe(this.host.element.closest('section') ?? deck, {
      subtree: true,
      attributeFilter: ['class'],
    });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  follow(): void {
    const { element, plot } = this.host;
    if (!this.#observer || !element.isConnected) return;
    const stages = stagesOf(plot.figure);
    const isReached = (stage: Item) => this.#fragmentOf(stage)?.matches('.visible');
    const stage = this.drivesStages ? stages.findLastIndex(isReached) + 1 : undefined;
    const heldBack = this.#children.filter((child) => {
      const fragment = this.#fragmentOf(child);
      return fragment && !isInView(fragment);
    });
    const last = this.#last;
    this.#last = { stage, heldBack, isPresent: !!element.closest('section')?.matches('.present') };
    if (stage === last.stage && same(heldBack, last.heldBack)) return;
    const isArriving = !last.isPresent || !this.#last.isPresent;
    this.onChange({ stage: stage === last.stage ? undefined : stage, heldBack, isArriving });
  }

  get #children(): Item[] {
    return wholeTreeOf(this.host.plot.figure).filter((item) => item.parent && !isStage(item));
  }

  /** Its own tag, or one around that. A fragment that holds the whole figure is the deck's business. */
  #fragmentOf(child: Item): Element | undefined {
    const fragment = this.#observer && elementOf(child).closest('.reveal .fragment');
    return fragment && !fragment.contains(this.host.element) ? fragment : undefined;
  }
}

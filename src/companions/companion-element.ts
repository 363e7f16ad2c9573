import { nothing } from 'lit';
import type { CSSResultGroup } from 'lit';
import type { Attributes } from '../attributes/attribute.js';
import { elementAttributes } from '../attributes/element-attributes.js';
import { problemWith } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import { BaseElement, baseElementOf, textOf } from '../dom/base-element.js';
import { Frame } from '../dom/host/frame.js';
import { Link } from '../dom/host/link.js';
import type { FrameProperties, Given, LinkProperties } from '../dom/properties.js';
import { baseStyles } from '../dom/templates/styles.js';
import { note } from '../dom/templates/text.js';
import { memoize } from '../memoize.js';
import { companionWords } from '../messages/en/companions.js';
import { addEnglish } from '../messages/message.js';
import type { Message } from '../messages/message.js';
import type { Figure } from '../model/figure.js';
import { Item } from '../model/item.js';
import type { Update } from '../model/item.js';
import { pictured } from '../model/stages/pictured.js';
import { editorOf } from '../plot/editor.js';
import type { Editor } from '../plot/editor.js';
import { computed } from '../signals.js';
import { ReadingPace } from './common/reading-pace.js';
import { noCurve } from './common/sheets.js';
import * as errors from '../messages/errors.js';

addEnglish(companionWords);

const declaredWith = memoize((own: Attributes): Attributes => ({ ...own, ...elementAttributes(undefined) }));

export interface CompanionElement extends LinkProperties, FrameProperties {}

/** An element that shows another side of the figure that `for` names. */
export abstract class CompanionElement extends BaseElement {
  /** @internal */
  static override styles: CSSResultGroup = baseStyles;
  /** @internal The attributes that only this kind of companion has. */
  static ownAttributes: Attributes = {};

  /** @internal */
  static override get declared(): Attributes {
    return declaredWith(this.ownAttributes);
  }

  /** @internal */
  override readonly frame: Frame;
  /** @internal */
  protected readonly link: Link;
  /** @internal */
  protected readonly pace: ReadingPace;

  readonly #precision = computed(() => {
    const { own } = this.#settings;
    const isGiven = own.given.has('precision');
    return (isGiven ? (own.values.precision as number) : undefined) ?? this.figure?.settings.precision ?? 3;
  });
  readonly #settings: Item;

  /** @internal */
  constructor(item = new Item((new.target as typeof CompanionElement).declared)) {
    super(item);
    this.#settings = item;
    this.link = new Link(this, item);
    this.frame = new Frame(this);
    this.pace = new ReadingPace(this);
  }

  /** Decimals in displayed numbers. By default, as many as in the figure. */
  get precision(): number {
    return this.#precision.value;
  }
  set precision(value: Given<number>) {
    this.write('precision', value);
  }

  /** Takes every property back to its attribute. The figure has a `reset()` of its own. */
  reset(): void {
    const names = Object.keys((this.constructor as typeof CompanionElement).declared);
    this.assign('script', Object.fromEntries(names.map((name) => [name, this.item.authored[name]])));
  }

  /** @internal The one that is shown. */
  protected get figure(): Figure | undefined {
    return this.link.target;
  }

  /** @internal What its picture is drawn from, which differs while the figure glides to a stage. */
  protected get pictured(): Figure | undefined {
    return this.figure && pictured(this.figure);
  }

  /** @internal */
  protected get editor(): Editor | undefined {
    return this.figure && editorOf(this.figure);
  }

  /** @internal */
  protected override get problems(): Problem[] {
    const lacksFigure = !this.for && !this.figure;
    return [
      this.link.problem ?? [],
      lacksFigure ? problemWith('for', errors.NEEDS_FIGURE) : [],
      this.ownProblems,
    ].flat();
  }

  /** @internal Those of its settings. */
  protected get ownProblems(): Problem[] {
    return this.item.problems;
  }

  /** @internal */
  linked(target?: Figure, previous?: Figure): void {
    if (target) editorOf(target).companions.add(this);
    if (previous) {
      editorOf(previous).companions.delete(this);
      editorOf(previous).highlight(undefined);
    }
    // A figure has some controls only for the sake of its companions.
    for (const figure of [target, previous]) if (figure) baseElementOf(figure.top).requestUpdate();
  }

  /** @internal */
  figureChanged(update: Update): void {
    this.pace.follow(update);
  }

  /** @internal */
  protected abstract renderContent(): unknown;

  /** @internal What stands above it, in the page's own type. */
  protected renderLead(): unknown {
    return nothing;
  }

  /** @internal */
  protected override render(): unknown {
    const error = textOf(this.certainProblems);
    return this.frame.render({ lead: this.renderLead(), content: () => this.renderContent(), error });
  }

  /** @internal Says why `what` cannot be shown, for a figure that has no curve. */
  protected explainNoCurve(what: Message): unknown {
    const shape = this.figure?.shape;
    return shape ? note(this.translator.translate(noCurve(shape, what))) : nothing;
  }
}

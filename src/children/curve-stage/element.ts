import { css, html, nothing } from 'lit';
import { attributeName, propertyName } from '../../attributes/attribute.js';
import type { Attributes, Values } from '../../attributes/attribute.js';
import { copy } from '../../attributes/copy.js';
import { figureAttributes } from '../../attributes/figure-attributes.js';
import { OWNERS } from '../../attributes/owners.js';
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { BaseElement, textOf } from '../../dom/base-element.js';
import { addAccessors } from '../../dom/host/accessors.js';
import { Link } from '../../dom/host/link.js';
import { isInFigure, movePassage } from '../../dom/host/passages.js';
import { TreeController } from '../../dom/host/tree.js';
import type { Given, LinkProperties } from '../../dom/properties.js';
import { inlineError, inlineStyles } from '../../dom/templates/inline.js';
import type { Figure } from '../../model/figure.js';
import { isForFigure, ownStageAttributes } from '../../model/stages/attributes.js';
import { warningsOf } from '../../model/warnings.js';
import { attempt } from '../../notation/input-error.js';
import { CHILD_TAGS, FIGURE_TAGS } from '../../tags.js';
import { ALREADY_IN_FIGURE, NEEDS_FIGURE } from './errors.js';
import { CurveStageItem } from './item.js';
import type { StagedAttributes } from './staged-attributes.js';
import * as errors from '../../messages/errors.js';

/** What some figure has, by its name in HTML. */
const OF_FIGURES = [
  ...Object.keys(figureAttributes).map(attributeName),
  ...Object.keys(OWNERS).filter((name) => OWNERS[name].some((place) => place < FIGURE_TAGS.length)),
].filter(isForFigure);

/** `pointlabels` is what React's `pointLabels` becomes on a server. */
const meantBy = (name: string): string =>
  OF_FIGURES.find((known) => known.replaceAll('-', '') === name) ?? name;

/** Its figure stacks the captions, so as to keep the height of the longest, and sets these variables. */
const styles = css`
  :host {
    display: block;
    grid-area: var(--caption-area, auto);
  }
  :host > div {
    margin-top: var(--caption-gap, 0);
    visibility: var(--caption-visibility, inherit);
    transition: var(--caption-transition, none);
  }
  :host([aria-hidden='true']) > div {
    visibility: hidden;
    opacity: 0;
    transition: none;
  }
`;

export interface CurveStage extends Pick<LinkProperties, 'htmlFor'>, StagedAttributes {}

/**
 * A step in which its figure builds up. Any attribute of the figure that it has takes that value from this stage on.
 *
 * @tag curve-stage
 * @example
 * <decasteljau-steps points="0,0 1,3 5,3 6,0" step="0"><span slot="caption">Four points.</span><curve-stage step="1">Halve each leg.</curve-stage><curve-stage step="3" t="0.8">Go on, for any t.</curve-stage></decasteljau-steps>
 * @slot - The caption during this stage. With `for`, a passage of the page's text.
 */
export class CurveStage extends BaseElement {
  /** @internal */
  static override styles = [inlineStyles, styles];
  /** @internal */
  static override showsContent = true;
  /** @internal */
  static override features = ['stages'];

  /** @internal */
  static override get declared(): Attributes {
    return ownStageAttributes;
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id', ...OF_FIGURES];
  }

  /** @internal */
  protected static override finalize(): void {
    super.finalize();
    addAccessors(this.prototype, OF_FIGURES.map(propertyName));
  }

  /** @internal */
  protected override readonly tree: TreeController;
  readonly #stage: CurveStageItem;
  readonly #link: Link;
  /** Its attributes that no figure has, as they were when it last looked. */
  #unknown: string[] = [];

  /** @internal */
  constructor() {
    const stage = new CurveStageItem();
    super(stage);
    this.#stage = stage;
    this.#link = new Link(this, stage);
    this.tree = new TreeController(this, stage);
    // No callback comes for a name that no figure has, and the author has to hear of it.
    new MutationObserver(() => this.#readUnknown()).observe(this, { attributes: true });
  }

  /** The id of a figure. It makes the stage a passage of the page's text, which is current once it has passed the middle of the screen. */
  get for(): string {
    return this.read('for');
  }
  set for(value: Given<string>) {
    this.write('for', value);
  }

  /** Layers, and the ids of children, to add to those that are on. */
  get show(): string[] {
    return this.read('show');
  }
  set show(value: Given<readonly string[]>) {
    this.write('show', value);
  }

  /** Layers, and the ids of children, to take from those that are on. */
  get hide(): string[] {
    return this.read('hide');
  }
  set hide(value: Given<readonly string[]>) {
    this.write('hide', value);
  }

  /** Variables, and attributes of children by their ids: `k = 2; other.alpha = 0.5`. */
  get set(): string {
    return this.read('set');
  }
  set set(value: Given<string>) {
    this.write('set', value);
  }

  /** Seconds for the change to this stage, and back from it. */
  get glide(): number {
    return this.read('glide');
  }
  set glide(value: Given<number>) {
    this.write('glide', value);
  }

  /** @internal An attribute of its figure is read as that reads it. */
  override read<T>(name: string): T {
    if (name in ownStageAttributes) return super.read(name);
    const { parent, settings } = this.item as CurveStageItem;
    const [given, reader] = [settings.others[attributeName(name)], parent?.own.attributes[name]];
    return copy(given !== undefined && reader ? (attempt(() => reader.read(given)) ?? given) : given) as T;
  }

  /** @internal */
  override connectedCallback(): void {
    this.#readUnknown();
    super.connectedCallback();
  }

  /** @internal */
  linked(target?: Figure, previous?: Figure): void {
    movePassage(this, previous, isInFigure(this) ? undefined : target);
  }

  /** @internal */
  figureChanged(): void {}

  /** @internal */
  protected override assign(origin: 'author' | 'script', change: Values): void {
    const own: Record<string, unknown> = {};
    const others = { ...this.#stage.settings.others };
    for (const [name, value] of Object.entries(change)) {
      if (name in ownStageAttributes) own[name] = value;
      else if (value === undefined || value === null) delete others[attributeName(name)];
      else others[attributeName(name)] = copy(value);
    }
    super.assign(origin, { ...own, others });
  }

  /** @internal */
  protected override get problems(): Problem[] {
    const { localName } = this;
    const isUnclosed = this.querySelector(
      [...CHILD_TAGS, '[overlay]'].map((tag) => `:scope > ${tag}`).join(),
    );
    const isLost = this.tree.isOrphan && !this.for;
    const ofPlace = [
      (!isInFigure(this) && this.#link.problem) || [],
      isLost ? problemWith(localName, NEEDS_FIGURE) : [],
      isUnclosed ? problemWith(localName, errors.unclosed(localName)) : [],
    ];
    return [...ofPlace.flat().map(this.#stage.numbered), ...super.problems];
  }

  /** @internal Attributes of other tags are what it is there for. */
  protected override get ownWarnings(): Problem[] {
    const namesOther = this.for && isInFigure(this) && this.#link.target !== this.#stage.parent;
    const ofPlace = namesOther ? [problemWith('for', ALREADY_IN_FIGURE)] : [];
    return [...ofPlace.map(this.#stage.numbered), ...warningsOf(this.#stage)];
  }

  /** @internal Its figure shows its problems. Without one, it has to do that itself. */
  protected override render(): unknown {
    const error = this.#stage.parent ? nothing : inlineError(textOf(this.certainProblems));
    return html`<div><slot @slotchange=${() => this.requestUpdate()}></slot>${error}</div>`;
  }

  #readUnknown(): void {
    const unknown = this.getAttributeNames().filter(
      (name) => isForFigure(name) && !OF_FIGURES.includes(name),
    );
    const changed = [...new Set([...this.#unknown, ...unknown])];
    this.#unknown = unknown;
    if (changed.length)
      this.assign(
        'author',
        Object.fromEntries(changed.map((name) => [meantBy(name), this.getAttribute(name)])),
      );
  }
}

// All the figures of a page, linked as they would be in a browser, and what each element then shows.
import { propertyName } from '../attributes/attribute.js';
import type { Attributes } from '../attributes/attribute.js';
import { elementAttributes } from '../attributes/element-attributes.js';
import type { Problem } from '../attributes/problem.js';
import { readTarget, refAttributes } from '../companions/curve-ref/targets.js';
import { NEEDS_TARGET } from '../companions/curve-ref/errors.js';
import { NEEDS_QUANTITY } from '../companions/curve-value/errors.js';
import { textOfValue, usualPrecision, valueAttributes, widestText } from '../companions/curve-value/text.js';
import * as errors from '../messages/errors.js';
import type { Translator } from '../messages/message.js';
import { translatorFor } from '../messages/translators.js';
import { readQuantity } from '../model/expressions/quantities.js';
import { isFigure } from '../model/figure.js';
import type { Figure } from '../model/figure.js';
import { Item } from '../model/item.js';
import { problemsOf } from '../model/problems.js';
import { progressOf } from '../model/stages/progress.js';
import { follow } from '../model/store/links.js';
import { write } from '../model/store/write.js';
import { stagesOf } from '../model/tree.js';
import { warningsOf } from '../model/warnings.js';
import { InputError } from '../notation/input-error.js';
import { editorOf } from '../plot/editor.js';
import { assemble, messagesOf } from '../standalone.js';
import { CHILD_TAGS } from '../tags.js';
import type { Block } from './blocks.js';
import { COMPANIONS } from './companions/index.js';
import { ancestorsOf, hasContent, holderOf, langOf, STAGE } from './elements.js';
import type { Element, Parent } from './elements.js';
import { attributesOf, straysOf, unclosed } from './markup.js';
import type { Markup } from './markup.js';
import { forOf, isPassage, Outline } from './outline.js';

/** What is wrong with an element, or may not be as meant. */
export interface Remark {
  element: Element;
  message: string;
}

/** Thrown for an element whose figure is wrong, which has been reported. */
const CONSEQUENCE = new InputError('');

const about = (attribute: string, text: string) => new InputError(errors.aboutAttribute(attribute, text));

function refuse(problems: Problem[]): void {
  if (problems.length) throw new InputError(problems.map(({ message }) => message).join(' '));
}

export const translatorOf = (element: Element): Translator => translatorFor(langOf(element) ?? '');

export class Page {
  readonly outline: Outline;
  readonly errors: Remark[] = [];
  readonly warnings: Remark[] = [];
  /** Those of figures and their children. */
  readonly #items = new Map<Element, Item>();
  readonly #elements = new Map<Item, Element>();

  /** @param ofFirst Attributes that the first figure has in place of its own. */
  constructor(root: Parent, ofFirst: Record<string, unknown> = {}) {
    const outline = (this.outline = new Outline(root));
    for (const element of outline.figures) {
      this.attempt(element, () => {
        const markup = outline.markupOf(element, (message) => this.warnings.push({ element, message }));
        if (element === outline.figures[0]) Object.assign(markup.attributes, ofFirst);
        this.#register(markup, assemble(markup));
      });
    }
    const figures = outline.figures.filter((element) => this.#items.has(element));
    const linked = figures.filter((element) => this.attempt(element, () => this.#link(element)));
    const working = new Set(linked.filter((element) => this.attempt(element, () => this.#check(element))));
    for (const element of figures) if (!working.has(element)) this.#items.delete(element);
    for (const element of outline.all) this.attempt(element, () => this.#checkPlace(element));
    for (const element of outline.all) if (element.tagName in COMPANIONS) this.#accompany(element);
  }

  /** Gives nothing where the work finds a mistake, which is then among the errors. */
  attempt<T>(element: Element, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error !== CONSEQUENCE) this.errors.push({ element, message: error.message });
      return undefined;
    }
  }

  /** @throws {InputError} */
  figureOf(element: Element): Figure {
    const item = this.#items.get(element);
    if (!item || !this.#items.has(this.#elements.get(item.top)!)) throw CONSEQUENCE;
    return item as Figure;
  }

  /** The elements of a figure's stages, in order. */
  stagesOf(figure: Figure): Element[] {
    return stagesOf(figure).map((stage) => this.#elements.get(stage)!);
  }

  /** The figure of a stage, as it is then. */
  figureAt(stage: Element): Figure {
    const figure = this.figureOf(stage).top;
    return atStage(figure, this.stagesOf(figure).indexOf(stage) + 1);
  }

  /** @throws {InputError} */
  blocksOf(element: Element, isOnPaper: boolean): Block[] {
    const companion = COMPANIONS[element.tagName]!;
    const declared = { ...companion.attributes, ...elementAttributes(undefined) };
    const item = this.#settingsOf(element, declared, companion.alone?.());
    const isAlone = companion.alone && !forOf(element);
    if (isAlone) refuse(item.problems);
    const figure = isAlone ? (item as Figure) : this.#targetOf(element, isOnPaper);
    const { values, given } = item.own;
    const subject = {
      figure,
      settings: values,
      precision: given.has('precision') ? (values.precision as number) : figure.settings.precision,
      label: values.label as string,
      translator: translatorOf(element),
      hasContent: hasContent(element),
      isOnPaper,
    };
    refuse(companion.problemsOf?.(subject) ?? []);
    return companion.blocksOf(subject);
  }

  /**
   * That of a `curve-value`, and the widest that it gets.
   * @throws {InputError}
   */
  textOf(element: Element, isOnPaper: boolean): { text: string; widest(): string } {
    const { of, precision } = this.#settingsOf(element, valueAttributes).values as {
      of: string;
      precision?: number;
    };
    const figure = this.#targetOf(element, isOnPaper);
    if (!of) throw about('of', NEEDS_QUANTITY);
    const quantity = naming('of', () => readQuantity(figure, of));
    if (quantity.doubt) this.warnings.push({ element, message: errors.aboutAttribute('of', quantity.doubt) });
    const format = [quantity, precision ?? usualPrecision(figure, of), translatorOf(element)] as const;
    return { text: textOfValue(...format), widest: () => widestText(...format) };
  }

  #register({ element, children }: Markup, item: Item): void {
    this.#items.set(element, item);
    this.#elements.set(item, element);
    children.forEach((child, i) => this.#register(child, item.children[i]));
  }

  #link(element: Element): true {
    const figure = this.figureOf(element);
    if (figure.settings.overlay) throw about('overlay', errors.NEEDS_PARENT);
    const leader = forOf(element) ? this.#targetOf(element) : undefined;
    if (leader?.parent) throw about('for', errors.FOLLOWS_OVERLAY);
    if (leader) follow(figure, leader);
    return true;
  }

  /** A figure has some controls only for the sake of its companions. */
  #accompany(companion: Element): void {
    const target = this.outline.targetOf(companion);
    const item = target && this.#items.get(target);
    if (item && isFigure(item)) editorOf(item).companions.add(companion);
  }

  #check(element: Element): true {
    const figure = this.figureOf(element);
    const messages = messagesOf(figure, problemsOf);
    if (messages.length) throw new InputError(messages.join(' '));
    for (const message of messagesOf(figure, warningsOf)) this.warnings.push({ element, message });
    return true;
  }

  /** What has no picture of its own still has to be where it works, and to name what exists. */
  #checkPlace(element: Element): void {
    const [{ tagName }, holder] = [element, holderOf(element)];
    if (isPassage(element)) this.#targetOf(element);
    else if (CHILD_TAGS.includes(tagName) && !holder) throw about(tagName, errors.NEEDS_PARENT);
    else if (tagName === 'curve-ref') {
      const [words, figure] = [
        this.#settingsOf(element, refAttributes).values.to as string[],
        this.#targetOf(element),
      ];
      if (!words.length) throw about('to', NEEDS_TARGET);
      for (const word of words) naming('to', () => readTarget(figure, word));
    }
    const isSwallowed =
      holder && holder.tagName !== 'curve-exercise' && (tagName in COMPANIONS || tagName === 'curve-value');
    if (isSwallowed)
      throw tagName === 'curve-value'
        ? about(holder.tagName, errors.misplaced(tagName))
        : unclosed(holder.tagName);
  }

  #settingsOf(element: Element, declared: Attributes, item = new Item(declared)): Item {
    const given = Object.entries(attributesOf(element, declared)).map(([name, text]) => [
      propertyName(name),
      text,
    ]);
    write(item, 'author', Object.fromEntries(given.filter(([name]) => name in declared)));
    refuse([...item.own.problems.values()]);
    for (const message of [...straysOf(element, declared), ...item.warnings.map((one) => one.message)])
      this.warnings.push({ element, message });
    return item;
  }

  /** On paper, where all stages are shown, what stands in one speaks of that stage. */
  #targetOf(element: Element, isOnPaper = false): Figure {
    const [id, target] = [forOf(element), this.outline.targetOf(element)];
    if (!target) throw about('for', id ? errors.noSuchFigure(id) : errors.NEEDS_FIGURE);
    const figure = this.figureOf(target);
    const around = isOnPaper
      ? ancestorsOf(element).find((one) => this.#items.get(one)?.shared === figure.shared)
      : undefined;
    const staged = around && this.figureOf(around).top;
    if (!staged || !stagesOf(staged).length) return figure;
    const number = around.tagName === STAGE ? this.stagesOf(staged).indexOf(around) + 1 : 0;
    return progressOf(staged).variantAt(number).twinOf(figure);
  }
}

export const atStage = (figure: Figure, number: number): Figure =>
  progressOf(figure).variantAt(number).twinOf(figure);

/** Has a mistake name the attribute that it is in. */
function naming<T>(attribute: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? about(attribute, error.message) : error;
  }
}

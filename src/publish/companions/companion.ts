import type { Attributes, Values } from '../../attributes/attribute.js';
import type { Problem } from '../../attributes/problem.js';
import { noCurve } from '../../companions/common/sheets.js';
import type { Message, Translator } from '../../messages/message.js';
import type { Figure } from '../../model/figure.js';
import type { Item } from '../../model/item.js';
import { note } from '../blocks.js';
import type { Block } from '../blocks.js';

export interface Subject {
  figure: Figure;
  settings: Values;
  /** Its own, or else the figure's. */
  precision: number;
  label: string;
  translator: Translator;
  /** Whether it has words of the author's between its tags. */
  hasContent: boolean;
  /** Paper has no further pages to turn to. */
  isOnPaper: boolean;
}

/** What a companion's tag shows without a browser. */
export interface Companion {
  attributes: Attributes;
  /** For one that is a figure itself while it follows none. */
  alone?(): Figure & Item;
  problemsOf?(subject: Subject): Problem[];
  blocksOf(subject: Subject): Block[];
}

export const whyNoCurve = ({ figure, translator }: Subject, what: Message): Block[] => [
  note(translator.translate(noCurve(figure.shape, what))),
];

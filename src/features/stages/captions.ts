// The captions of a figure's stages. They stay where the author wrote them, so that the page's styles and scripts reach
// them, and all lie in one cell of a grid, which so has the height of the longest.
import { elementOf } from '../../dom/items.js';
import type { Figure } from '../../model/figure.js';
import type { Variant } from '../../model/stages/variant.js';
import { stageOf, stagesOf } from '../../model/tree.js';

export const stageElementsOf = (figure: Figure): Element[] => stagesOf(figure).map(elementOf);

export const isPassage = (figure: Figure, stage: Element): boolean => !elementOf(figure).contains(stage);

const hasContent = (stage: Element): boolean => !!(stage.firstElementChild ?? stage.textContent?.trim());

/** That of the present stage, or else of the last before it that has one. Nothing stands for the figure's own. */
export const presentCaptionOf = (figure: Figure): Element | undefined =>
  stageElementsOf(figure)
    .slice(0, stageOf(figure))
    .findLast((stage) => !isPassage(figure, stage) && hasContent(stage));

/** Those of stage 0. */
export const ownCaptionsOf = (element: Element): Element[] => [
  ...element.querySelectorAll(':scope > [slot=caption]'),
];

/** `showAs` draws one at once, for the figure itself or for a variant. Its tag may not be defined. */
export const valuesIn = (caption: Element): (Element & { showAs?(variant: Variant | undefined): void })[] => [
  ...caption.querySelectorAll('curve-value'),
];

function setAttribute(element: Element, name: string, value: string | false): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Says on each stage whether it is the one to read. A deck's own announcements go by `aria-hidden` too. */
export function markStages(figure: Figure, showsAll: boolean): void {
  const [caption, current] = [presentCaptionOf(figure), stageOf(figure)];
  stageElementsOf(figure).forEach((stage, i) => {
    const isInText = isPassage(figure, stage);
    setAttribute(stage, 'aria-hidden', !isInText && !showsAll && stage !== caption && 'true');
    setAttribute(stage, 'aria-current', isInText && i + 1 === current && 'step');
  });
}

/** Whether the slot of the stages also takes bare text, or elements that a Markdown has put around a stage. */
export const hasLooseContent = (element: Element): boolean =>
  [...element.childNodes].some((node) =>
    node.nodeType === Node.TEXT_NODE
      ? node.textContent?.trim()
      : (node as Partial<Element>).querySelector?.('curve-stage'),
  );

// Guards against timing a figure that is not really there.

/** The labels that take up room on the page, in shadow roots too. */
export function countLabels() {
  const roots = [document, ...[...document.querySelectorAll('*')].flatMap((node) => node.shadowRoot ?? [])];
  return roots
    .flatMap((root) => [...root.querySelectorAll('text, div.JXGtext')])
    .filter((label) => label.getBoundingClientRect().width).length;
}

export const isDrawn = (element) => !!element.shadowRoot?.querySelector('[part=plot] path, math, td');

/** The nodes of every kind in the matches' shadow roots. Throws unless all are drawn. */
export function countNodes(selector) {
  let count = 0;
  for (const element of document.querySelectorAll(selector)) {
    if (element.error || !isDrawn(element))
      throw new Error(element.error ?? `<${element.localName}> is not drawn`);
    for (const walker = document.createTreeWalker(element.shadowRoot); walker.nextNode();) count++;
  }
  return count;
}

/** Throws unless every match is free of errors and wholly on screen. */
export function checkShown(selector) {
  for (const element of document.querySelectorAll(selector)) {
    // A release lacks the tags that came after it.
    if (!element.matches(':defined')) continue;
    const { right, bottom, height } = element.getBoundingClientRect();
    if (element.error) throw new Error(element.error);
    if (!height || right > innerWidth || bottom > innerHeight)
      throw new Error(`<${element.localName}> is not wholly on screen`);
  }
}

// Ties a figure to the overlays, marks and formulas between its tags, whichever is parsed or defined first.
import type { ReactiveController, ReactiveElement } from 'lit';
import { same } from '../geometry/vector.js';
import type { Addition } from '../items/item.js';
import { childrenChanged, setChildren } from '../store/overlays.js';
import { FIGURE_TAGS } from '../tags.js';
import type { Editor } from './editor.js';
import { registry } from './registry.js';

export const familyAt = (element: Element) => registry.families.get(element) as Family | undefined;

/** Whether it is one of our elements, or a figure that has yet to be defined. */
const isOurs = (element: Element): boolean =>
  registry.onNested.has(element) || FIGURE_TAGS.includes(element.localName);

/** The ancestors whose content an element is: all up to the nearest that is in a slot. */
export function enclosing(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let inner = element; !inner.slot && inner.parentElement; inner = inner.parentElement) {
    ancestors.push(inner.parentElement);
  }
  return ancestors;
}

/** The elements of ours in an element, also within others that a framework or Markdown has put around them. */
function relativesIn(element: Element, found: Family[] = []): Family[] {
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    if (child.slot) continue;
    const family = familyAt(child);
    if (family) found.push(family);
    else if (!isOurs(child)) relativesIn(child, found);
  }
  return found;
}

/** One element's place among them. It goes by the tree alone, so it also holds off the page. */
export class Family implements ReactiveController {
  parent?: Family;
  children: Family[] = [];

  /**
   * @param own The figure's editor, or the mark or formula.
   * @param onDrawn Called when the plot that shows it has been drawn.
   */
  constructor(
    readonly host: ReactiveElement,
    readonly own: Editor | Addition,
    readonly onDrawn: () => void = () => {},
  ) {
    host.addController(this);
    registry.families.set(host, this);
  }

  get editor(): Editor | undefined {
    return 'figure' in this.own ? this.own : undefined;
  }

  /** Whether it is meant to be drawn in another figure's plot. */
  get wantsParent(): boolean {
    return !this.editor || !!this.editor.item.own.values.overlay;
  }

  /** Whether it is meant for a figure, and is in none; not even in one that has yet to be defined. */
  get isOrphan(): boolean {
    const isFigure = ({ localName }: Element) => FIGURE_TAGS.includes(localName);
    return this.wantsParent && !this.parent && this.host.isConnected && !enclosing(this.host).some(isFigure);
  }

  /** The element that draws it. */
  get top(): Family {
    return this.parent?.top ?? this;
  }

  hostConnected(): void {
    this.findParent();
    this.gather();
  }

  hostDisconnected(): void {
    this.findParent();
  }

  hostUpdated(): void {
    if (!this.parent) this.tellChildren();
  }

  /** Off the page no callback says that an element has come or gone, so whoever asks for a result looks. */
  refresh(): void {
    if (this.host.isConnected) return;
    this.findParent();
    this.gather();
    for (const child of this.children) child.refresh();
  }

  findParent(): void {
    const nearest = this.wantsParent ? enclosing(this.host).find(isOurs) : undefined;
    const family = nearest && familyAt(nearest);
    const parent = family?.editor && family;
    if (parent === this.parent) return;
    this.parent?.gather();
    parent?.gather();
  }

  /** Takes the host's `id` and `hidden`. */
  identify(): void {
    const child = this.editor?.item ?? (this.own as Addition);
    child.elementId = this.host.id;
    child.hidden = this.host.hasAttribute('hidden');
    if (this.parent || this.children.length) this.changed();
  }

  /** For a change that no store knows of. */
  changed(): void {
    const { editor } = this.top;
    if (editor) childrenChanged(editor.figure);
  }

  gather(): void {
    const { editor } = this;
    if (!editor) return;
    const children = relativesIn(this.host).filter(({ wantsParent }) => wantsParent);
    if (same(children, this.children)) return;
    const [present, arrived] = [new Set(children), children.filter(({ parent }) => parent !== this)];
    const left = this.children.filter((child) => child.parent === this && !present.has(child));
    this.children = children;
    for (const child of left) child.parent = undefined;
    for (const child of arrived) child.parent = this;
    editor.overlays = children.flatMap((child) => child.editor ?? []);
    for (const child of [...left, ...arrived]) {
      if (child.editor) child.editor.parent = child.parent?.editor;
      child.host.requestUpdate();
    }
    setChildren(
      editor.figure,
      children.map((child) => child.editor?.figure ?? (child.own as Addition)),
    );
  }

  tellChildren(): void {
    for (const child of this.children) {
      child.onDrawn();
      child.tellChildren();
    }
  }
}

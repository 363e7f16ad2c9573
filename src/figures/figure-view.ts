import { nothing } from 'lit';
import type { ReactiveController } from 'lit';
import { baseElementOf } from '../dom/base-element.js';
import type { BaseElement } from '../dom/base-element.js';
import type { Frame } from '../dom/host/frame.js';
import { memory } from '../dom/host/memory.js';
import { Notice } from '../dom/input/notice.js';
import { Playback } from '../dom/input/playback.js';
import { note } from '../dom/templates/text.js';
import { writeAhead } from '../dom/viewport/drawing.js';
import { Viewport } from '../dom/viewport/viewport.js';
import type { Picture } from '../dom/viewport/viewport.js';
import { message } from '../messages/message.js';
import type { Phrase } from '../messages/message.js';
import { describe, readoutOf } from '../model/description.js';
import { PARAMETERS } from '../model/figure.js';
import type { Figure } from '../model/figure.js';
import { wholeTreeOf } from '../model/item.js';
import { aboutChild } from '../model/tree.js';
import { editorOf } from '../plot/editor.js';
import type { Editor } from '../plot/editor.js';
import { highlightOf } from '../plot/highlight.js';
import { Plot } from '../plot/plot.js';
import { isHeavy, prepare, prepareItems } from '../plot/preparation.js';
import type { Steps } from '../plot/preparation.js';
import { inLanguage } from '../scene/numerals.js';
import type { Scene } from '../scene/scene.js';
import { isInSpace, missingPoints } from '../shapes/points.js';
import { addons, presenters } from './addons.js';
import type { Addon, AddonView, Presenter, PresenterHost } from './addons.js';
import { boardButtons } from './board-buttons.js';
import type { Exported } from './exporter.js';

type Host = BaseElement & { readonly frame: Frame };

/** More messages than this would bury the figure. The others follow as these are mended. */
const MOST_CHILD_ERRORS = 8;

const isBoard = ({ item, editable }: Editor): boolean =>
  editable && item.isDrawable && !item.usesParentPoints;

/** All that a figure element shows: its plot, the text and the buttons under it, and what features add. */
export class FigureView implements ReactiveController, PresenterHost, Exported {
  readonly editor: Editor;
  readonly viewport: Viewport;
  readonly plot: Plot;
  readonly playback: Playback;
  presenter?: Presenter;
  readonly #notice: Notice;
  readonly #addons = new Map<Addon, AddonView>();

  constructor(
    readonly element: Host,
    readonly figure: Figure,
  ) {
    element.addController(this);
    this.editor = editorOf(figure);
    this.viewport = new Viewport(element, () =>
      figure.parent ? undefined : (this.presenter?.picture() ?? this.#picture()),
    );
    this.plot = new Plot(figure, this.viewport.sizing.size);
    this.playback = new Playback(element, figure);
    this.#notice = new Notice(element);
    figure.subscribers.add((update) => this.#notice.follow(update));
  }

  get scale(): number {
    return this.viewport.sizing.scale;
  }

  /** What is wrong with its children, which have no place of their own for a message. */
  get childErrors(): string[] {
    const children = wholeTreeOf(this.figure).slice(1);
    const problems = children.flatMap((child) =>
      baseElementOf(child).certainProblems.map((problem) => ({ child, problem })),
    );
    return problems.slice(0, MOST_CHILD_ERRORS).map(({ child, problem }) => aboutChild(child, problem));
  }

  readonly tell = (notice: Phrase): void => {
    this.viewport.focus.announcement = notice;
    this.#notice.show(notice);
  };

  description(): string {
    return this.element.translator.translate(describe(this.figure));
  }

  stillScene(): Scene {
    this.element.frame.hurry();
    return inLanguage(this.plot.stillScene(this.editor.annotations), this.element.translator);
  }

  liveDrawing(): Element | null {
    const { element } = this;
    return element.isConnected && !this.figure.parent
      ? element.renderRoot.querySelector('[part=plot]')
      : null;
  }

  /** It ends early if the element leaves the page, and starts anew if its size changes on the way. */
  *prepare(): Steps {
    const { element, figure, viewport, plot } = this;
    if (!figure.parent && figure.own.values.remember) memory.value?.update({ element, item: figure, figure });
    if (figure.parent || !isHeavy(figure)) return;
    for (let size; size !== viewport.sizing.size.value;) {
      size = viewport.sizing.size.value;
      for (const step of viewport.isShown ? prepare(plot, writeAhead) : prepareItems(figure)) {
        if (!element.isConnected) return;
        yield step;
      }
    }
  }

  hostUpdate(): void {
    const { element, figure } = this;
    if (figure.parent) return;
    (this.presenter ??= presenters.value?.(this))?.update();
    if (!element.frame.isWaiting) this.#makeAddons(figure);
  }

  render(): unknown {
    const { figure, viewport, presenter } = this;
    return [
      viewport.render(describe(figure), this.#renderAddons(figure, true)),
      presenter ? presenter.render() : this.renderUnder(figure),
    ];
  }

  renderUnder(figure: Figure): unknown {
    const { translator } = this.element;
    const [editor, readout] = [editorOf(figure), readoutOf(figure)];
    const hasBoard =
      editor.inPlot.some(isBoard) && !isInSpace(figure.shape) && !figure.settings.hide.includes('controls');
    if (figure !== this.figure) this.#makeAddons(figure);
    return [
      readout ? note(translator.translate(readout)) : nothing,
      this.#renderAddons(figure, false),
      hasBoard ? boardButtons(editor, this.viewport.focus, translator) : nothing,
    ];
  }

  #makeAddons(figure: Figure): void {
    for (const addon of addons.all) {
      if (this.#addons.has(addon) || !addon.isWantedBy(figure)) continue;
      this.element.addStyles(addon.styles);
      this.#addons.set(addon, addon.create(this));
    }
  }

  #renderAddons(figure: Figure, inCorner: boolean): unknown[] | undefined {
    const wanted = addons.all.filter((addon) => this.#addons.has(addon) && !!addon.isInCorner === inCorner);
    return wanted.length ? wanted.map((addon) => this.#addons.get(addon)!.render(figure)) : undefined;
  }

  #picture(): Picture {
    const { editor, plot, figure, viewport } = this;
    const { shape } = figure;
    const { dragging, annotations } = editor;
    const moment = plot.figures.map((one) => [
      PARAMETERS.map((name) => one.parameter(name)),
      plot.levelProgress.value,
      dragging && one.shape,
    ]);
    const { scene, view, glow } = plot.draw(
      { annotations, targets: this.element.frame.printing ? [] : editor.targets },
      viewport.labels.placer(dragging || !this.playback.paused, moment),
    );
    const handles = plot.handles(this.tell);
    const missing = handles.add ? missingPoints(shape) : 0;
    const request = shape.points.length ? message('addPoints', missing) : message('emptyBoard');
    const highlights = editor.inPlot.filter(({ highlighted }) => highlighted !== undefined);
    return {
      scene,
      handles,
      editor,
      highlight: [
        ...glow,
        ...highlights.flatMap(({ item, highlighted }) => highlightOf(item.shape, view, highlighted)),
      ],
      hint: this.#notice.text ?? (missing ? request : undefined),
    };
  }
}

import { html, nothing } from 'lit';
import type { ReactiveController } from 'lit';
import { fire } from '../../dom/events.js';
import { plainText } from '../../dom/host/plain-text.js';
import { setStyle } from '../../dom/templates/set-style.js';
import type { Picture } from '../../dom/viewport/viewport.js';
import type { Presenter, PresenterHost } from '../../figures/addons.js';
import type { Figure } from '../../model/figure.js';
import { plansOf } from '../../model/stages/plan.js';
import { progressOf } from '../../model/stages/progress.js';
import { storeOf } from '../../model/store/store.js';
import { write } from '../../model/store/write.js';
import { stageOf, stagesOf } from '../../model/tree.js';
import {
  hasLooseContent,
  isPassage,
  markStages,
  ownCaptionsOf,
  presentCaptionOf,
  stageElementsOf,
  valuesIn,
} from './captions.js';
import { Deck } from './deck.js';
import { screens } from './motion.js';
import { pressStageKey, renderNavigation } from './navigation.js';
import type { Navigation } from './navigation.js';
import { Paper, paperStyles } from './paper.js';
import { Room } from './room.js';
import { FigureScreen } from './screen.js';
import { Scrolling } from './scrolling.js';
import { stageStyles } from './styles.js';

/** Shows a figure's stages on a page, and lets the reader, a scroll and a deck choose among them. */
export class StagePresenter implements Presenter, ReactiveController {
  readonly #host: PresenterHost;
  readonly #figure: Figure;
  readonly #screen: FigureScreen;
  readonly #deck: Deck;
  readonly #scrolling: Scrolling;
  readonly #room: Room;
  readonly #paper: Paper;
  /** The stage and the caption that a screen reader knows of. */
  #heard?: { stage: number; caption?: Element };
  /** In a frame of a glide or of playback, nothing but the picture changes. */
  #isGlideFrame = false;

  constructor(host: PresenterHost) {
    const { element, plot } = (this.#host = host);
    this.#figure = plot.figure;
    this.#screen = new FigureScreen(host);
    this.#room = new Room(host);
    this.#paper = new Paper(host);
    this.#deck = new Deck(host, ({ stage, heldBack, isArriving }) => {
      progressOf(this.#figure).heldBack = heldBack;
      this.#go(stage, isArriving);
    });
    this.#scrolling = new Scrolling((passage, isArriving) =>
      this.#go(passage ? stageElementsOf(this.#figure).indexOf(passage) + 1 : 0, isArriving),
    );
    screens.set(this.#figure, this.#screen);
    for (const styles of [stageStyles, paperStyles]) element.addStyles(styles);
    element.addController(this.#scrolling);
    element.addController(this);
    element.renderRoot.addEventListener('keydown', (event) => this.#onKey(event as KeyboardEvent));
    this.#figure.subscribers.add(({ isGliding, origin }) => {
      this.#isGlideFrame = !!isGliding || origin === 'playback';
    });
  }

  update(): void {
    const [figure, { element }] = [this.#figure, this.#host];
    if (this.#isGlideFrame && !element.frame.printing && !this.#paper.columns) return;
    progressOf(figure).hasFragments.value = this.#deck.hasFragments;
    this.#deck.follow();
    const passages = stageElementsOf(figure).filter((stage) => isPassage(figure, stage));
    this.#scrolling.watch(this.#deck.drivesStages || !element.isConnected ? [] : passages);
    // A deck makes a page of its PDF for each step.
    const isPaged = this.#deck.isOnPdfPage && this.#deck.drivesStages;
    if (element.frame.printing && stagesOf(figure).length && !isPaged)
      this.#paper.print(this.#deck.isOnPdfPage);
    else this.#paper.clear();
    markStages(figure, this.#paper.columns > 0);
    this.#announce();
  }

  hostUpdated(): void {
    const box = this.#host.element.renderRoot.querySelector<HTMLElement>('.under');
    if (box) this.#room.keep(box);
    this.#isGlideFrame = false;
  }

  picture(): Picture | undefined {
    return this.#screen.picture();
  }

  render(): unknown {
    const [host, figure] = [this.#host, this.#figure];
    const twins = stagesOf(figure).length ? plansOf(figure).map(({ variant }) => variant.twinOf(figure)) : [];
    const isUsual =
      !this.#deck.drivesStages && stageElementsOf(figure).some((stage) => !isPassage(figure, stage));
    const isOnIn = ({ settings: { show, hide } }: Figure) =>
      (isUsual || show.includes('stages')) && !hide.includes('stages');
    return html`<div class="under">${host.renderUnder(figure)}</div>
      ${twins.some(isOnIn) ? renderNavigation(this.#navigation, host.element.translator, isOnIn(figure)) : nothing}`;
  }

  renderCaption(): unknown {
    const [{ element }, { columns, firstPicture }] = [this.#host, this.#paper];
    if (!stagesOf(this.#figure).length) return undefined;
    const isOwnShown = columns > 0 || !presentCaptionOf(this.#figure);
    return html`<div class="captions${columns ? ' printed' : ''}${hasLooseContent(element) ? ' loose' : ''}" ${setStyle({ '--columns': String(columns) })}>
      <div class="own${isOwnShown ? '' : ' off'}">${firstPicture ?? nothing}<slot name="caption"></slot></div>
      <slot class="stages" @slotchange=${() => element.requestUpdate()}></slot>
    </div>`;
  }

  get #navigation(): Navigation {
    const go = this.#host.editor.enabled ? (stage: number) => this.#go(stage) : undefined;
    return { stage: stageOf(this.#figure), count: stagesOf(this.#figure).length, go };
  }

  /** Without a stage, only what a deck holds back has changed. */
  #go(stage: number | undefined, isArriving = false): void {
    const [figure, before] = [this.#figure, stageOf(this.#figure)];
    this.#screen.isArriving = isArriving;
    if (stage === undefined) storeOf(figure).notify();
    else write(figure, 'script', { stage });
    this.#screen.isArriving = false;
    // A deck reads out the whole of a new slide.
    if (isArriving) this.#heard = undefined;
    if (stageOf(figure) !== before) fire(this.#host.element, 'stage-change', { stage: stageOf(figure) });
  }

  /** A passage is not read out, since the reader is in it. */
  #announce(): void {
    const [figure, { element, viewport }] = [this.#figure, this.#host];
    const [stage, caption, heard] = [stageOf(figure), presentCaptionOf(figure), this.#heard];
    this.#heard = { stage, caption };
    const isCaptioned = stageElementsOf(figure).some((one) => !isPassage(figure, one));
    if (!heard || heard.stage === stage || !isCaptioned || !viewport.picture) return;
    const sources = caption ? [caption] : ownCaptionsOf(element);
    // A value in the caption may not have been drawn anew yet.
    for (const value of sources.flatMap(valuesIn)) value.showAs?.(undefined);
    const words =
      caption === heard.caption
        ? ''
        : sources
            .map((one) => plainText(one))
            .join(' ')
            .replace(/\s+/g, ' ')
            .trim();
    const place = element.translator.say('stageOf', stage, stagesOf(figure).length);
    viewport.focus.announcement = words ? `${place}. ${words}` : place;
  }

  /** An enlarged figure is a slide of its own, unless a deck has the clicker. */
  #onKey(event: KeyboardEvent): void {
    const isEnlarged = (event.target as Element).closest('[data-enlarged]');
    if (isEnlarged && !this.#deck.drivesStages) pressStageKey(this.#navigation, event);
  }
}

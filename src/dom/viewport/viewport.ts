import { html, nothing } from 'lit';
import type { ReactiveController, ReactiveElement, TemplateResult } from 'lit';
import { message } from '../../messages/message.js';
import type { Phrase, Translator } from '../../messages/message.js';
import { isInside } from '../../plot/placement.js';
import { inLanguage } from '../../scene/numerals.js';
import { pixel } from '../../scene/path.js';
import type { Path, Scene, Size } from '../../scene/scene.js';
import { SizeController } from '../host/size.js';
import { HandleFocus } from '../input/handle-focus.js';
import type { InputTarget } from '../input/handle-focus.js';
import { pressKey } from '../input/keyboard.js';
import { PointerInput } from '../input/pointer.js';
import { cornerButtons, turnButtons } from '../templates/buttons.js';
import { note } from '../templates/text.js';
import { drawScene } from './drawing.js';
import { drawGrips } from './grips.js';
import { LabelMotion } from './label-motion.js';
import { filled } from './live-node.js';

/** With more handles than this, their halos would hide the drawing. */
const MOST_HALOS = 40;

export interface Picture extends InputTarget {
  scene: Scene;
  /** Drawn under the scene, and left out of exports. */
  highlight?: Path[];
  hint?: Phrase;
}

type Host = ReactiveElement & { translator: Translator; frame: { printing: boolean; isWaiting: boolean } };

/** An SVG drawing with HTML handles over it, as large as its host allows. */
export class Viewport implements ReactiveController {
  readonly focus: HandleFocus;
  readonly sizing: SizeController;
  readonly labels: LabelMotion;
  /** The last one that was drawn. */
  picture?: Picture;
  readonly #pointer: PointerInput;
  readonly #draw: () => Picture | undefined;
  readonly #host: Host;

  /** @param draw Is called before each rendering, once the size is known. */
  constructor(host: Host, draw: () => Picture | undefined) {
    (this.#host = host).addController(this);
    this.#draw = draw;
    this.focus = new HandleFocus(host);
    this.sizing = new SizeController(host);
    this.labels = new LabelMotion(host);
    this.#pointer = new PointerInput(this.focus, () => this.size);
  }

  get size(): Size {
    return this.sizing.size.value;
  }

  /** Whether its next update draws. Off the page it keeps the picture that it has. */
  get isShown(): boolean {
    return this.sizing.isMeasured && this.#host.isConnected && !this.#host.frame.isWaiting;
  }

  /** Labels and the focus move on here, so that rendering only reads. */
  hostUpdate(): void {
    if (!this.isShown) return;
    const { focus } = this;
    const picture = (this.picture = this.#draw());
    // The handle in focus is about to go, and the focus must not go with it.
    const losesFocus = focus.current >= (picture?.handles.places.length ?? 0) && !!this.#find('.grip:focus');
    focus.follow(picture);
    focus.focusing ||= losesFocus;
  }

  hostUpdated(): void {
    const { focus } = this;
    if (!focus.focusing) return;
    const target = this.#find(`[data-index="${focus.current}"]`) ?? this.#find('.surface');
    target?.focus({ preventScroll: true });
    focus.focusing = false;
    this.#onFocus(target);
  }

  /** @param corner Buttons for the plot's corner. */
  render(description: Phrase, corner?: unknown): TemplateResult {
    const { focus, size } = this;
    const { translator } = this.#host;
    const [pointer, picture] = [this.#pointer, this.picture];
    const scene = picture && inLanguage(picture.scene, translator);
    const handles = picture?.handles;
    const count = handles?.places.length ?? 0;
    const hint = focus.picked ? message('picked') : (this.#outOfView() ?? picture?.hint);
    const surface = handles?.choosePatch
      ? 'turnPatches'
      : handles?.turn
        ? 'turnView'
        : handles?.add && 'board';

    return html`
      <div class="room">
        <div class="viewport${handles?.turn ? ' spatial' : ''}${handles?.add ? ' drawable' : ''}${count > MOST_HALOS || handles?.withoutHalos ? ' many' : ''}"
          @pointerdown=${pointer.down} @mousedown=${pointer.mouseDown} @pointermove=${pointer.move}
          @pointerup=${pointer.up} @pointercancel=${pointer.up} @lostpointercapture=${pointer.up}
          @pointerleave=${pointer.leave} @click=${this.#onClick} @keydown=${this.#onKey} @focusin=${this.#onFocusIn} @focusout=${this.#onFocusOut}>
          <svg part="plot" role="img" aria-label=${translator.translate(description)} viewBox="0 0 ${pixel(size.width)} ${pixel(size.height)}">
            <g aria-hidden="true" ${filled((root) => drawScene(root, scene, picture?.highlight))}></g>
          </svg>
          ${surface ? html`<div class="surface" role="application" tabindex="0" aria-label=${translator.say(surface)}></div>` : nothing}
          <div ${filled((list) => drawGrips(list, { focus, translator, size, scale: this.sizing.scale }))}></div>
          ${handles?.turn ? turnButtons(translator, handles.turn) : nothing}
          ${corner ? cornerButtons(corner) : nothing}
          ${hint ? note(translator.translate(hint), 'hint') : nothing}
          <div class="unseen" aria-live="polite" .textContent=${translator.translate(focus.announcement)}></div>
        </div>
      </div>
    `;
  }

  #outOfView(): Phrase | undefined {
    const { handles, current } = this.focus;
    const place = handles?.places[current];
    if (!place || isInside(place, this.size) || !this.#find('.grip:focus')) return undefined;
    return message('outOfView', handles.handleAt(current).name);
  }

  #find(selector: string): HTMLElement | null {
    return this.#host.renderRoot.querySelector(selector);
  }

  #onFocus(element: HTMLElement | null): void {
    const { focus } = this;
    const index = element?.dataset.index;
    if (!index) return;
    if (+index !== focus.current) focus.drop();
    if (element.matches('.outside')) this.#host.requestUpdate();
    focus.current = +index;
    focus.target?.editor.pointAt(focus.target.handles.handleAt(+index));
  }

  readonly #onKey = (event: KeyboardEvent) => pressKey(this.focus, event);

  /** A screen reader, a switch or a script clicks without a pointer. */
  readonly #onClick = ({ target, detail }: MouseEvent) => {
    const { index } = (target as HTMLElement).dataset;
    if (index && detail === 0) this.focus.togglePicked(+index);
  };

  readonly #onFocusIn = (event: FocusEvent) => this.#onFocus(event.target as HTMLElement);

  readonly #onFocusOut = ({ target }: FocusEvent) => {
    const { focus } = this;
    focus.target?.editor.pointAt(undefined);
    if (focus.picked && !focus.focusing) focus.drop();
    if ((target as Element).matches('.outside')) this.#host.requestUpdate();
  };
}

import { html, nothing } from 'lit';
import type { ReactiveController, ReactiveElement, TemplateResult } from 'lit';
import type { Board } from '../../controllers/board.js';
import { Hands } from '../../controllers/hands.js';
import { pressKey } from '../../controllers/keyboard.js';
import { PointerInput } from '../../controllers/pointer.js';
import { SizeController } from '../../controllers/size.js';
import { pixel } from '../../scene/path.js';
import { NATURAL_SIZE } from '../../scene/scene.js';
import type { Scene, Shape, Size } from '../../scene/scene.js';
import * as say from '../../strings.js';
import { turnButtons } from './buttons.js';
import { drawLabel, drawShape } from './drawing.js';
import { setStyle } from './set-style.js';

/** With more handles than this, they share one tab stop. */
const MOST_TAB_STOPS = 12;
/** With more than this, their halos would hide the drawing. */
const MOST_HALOS = 40;

export interface Picture {
  scene: Scene;
  board: Board;
  /** Drawn under the scene, and left out of exports. */
  glow?: Shape[];
  hint?: string;
}

/** An SVG drawing with HTML handles over it, as large as its host allows. */
export class Plot implements ReactiveController {
  readonly hands: Hands;
  readonly sizing: SizeController;
  readonly #pointer: PointerInput;

  constructor(host: ReactiveElement) {
    host.addController(this);
    this.hands = new Hands(host);
    this.sizing = new SizeController(host, () => this.#find('.stage'));
    this.#pointer = new PointerInput(this.hands, () => this.size);
  }

  get size(): Size {
    return this.sizing.value ?? NATURAL_SIZE;
  }

  hostUpdated(): void {
    const { hands } = this;
    if (!hands.focusing) return;
    const target = this.#find(`[data-index="${hands.current}"]`) ?? this.#find('.surface');
    target?.focus({ preventScroll: true });
    hands.focusing = false;
    this.#onFocus(target);
  }

  /** `draw` is not called before the size is known. */
  render(description: string, draw: (size: Size) => Picture | undefined): TemplateResult {
    const { hands, size } = this;
    const pointer = this.#pointer;
    const picture = this.sizing.value && draw(size);
    const board = (hands.board = picture?.board);
    const count = board?.places.length ?? 0;
    // The handle in focus is about to go, and the focus must not go with it.
    if (hands.current >= count && this.#find('.grip:focus')) hands.focusing = true;
    hands.current = Math.max(Math.min(hands.current, count - 1), 0);
    hands.picked &&= count > 0;
    if (hands.announcing && count) {
      const { name, range } = board!.handleAt(hands.current);
      // A slider's value is read out without our help.
      if (!range) hands.announcement = name;
    }
    hands.announcing = false;
    const shown = board?.crowded && count ? [hands.current] : [...(board?.places.keys() ?? [])];
    const hint = hands.picked ? say.PICKED : picture?.hint;
    const surface = board?.turn ? say.TURN_VIEW : board?.add && say.BOARD;

    return html`
      <div class="room">
        <div class="stage${board?.turn ? ' spatial' : ''}${board?.add ? ' drawable' : ''}${count > MOST_HALOS ? ' many' : ''}"
          @pointerdown=${pointer.down} @mousedown=${pointer.mouseDown} @pointermove=${pointer.move}
          @pointerup=${pointer.up} @pointercancel=${pointer.up} @lostpointercapture=${pointer.up}
          @pointerleave=${pointer.leave} @keydown=${this.#onKey} @focusin=${this.#onFocusIn} @focusout=${this.#onFocusOut}>
          <svg part="plot" role="img" aria-label=${description} viewBox="0 0 ${pixel(size.width)} ${pixel(size.height)}">
            <g aria-hidden="true">
              ${picture?.glow?.map(drawShape)}${picture?.scene.shapes.map(drawShape)}${picture?.scene.labels.map(drawLabel)}
            </g>
          </svg>
          ${surface ? html`<div class="surface" role="application" tabindex="0" aria-label=${surface}></div>` : nothing}
          <div role=${count ? 'application' : nothing} aria-label=${count ? say.HANDLES : nothing}>
            ${shown.map((index) => this.#renderHandle(board!, index))}
          </div>
          ${board?.turn ? turnButtons(board.turn) : nothing}
          ${hint ? html`<p class="note hint">${hint}</p>` : nothing}
          <div class="unseen" aria-live="polite">${hands.announcement}</div>
        </div>
      </div>
    `;
  }

  #renderHandle({ places, handleAt }: Board, index: number): TemplateResult {
    const { current, picked } = this.hands;
    const { kind, name, range } = handleAt(index);
    const role = range ? 'slider' : kind === 'mark' ? 'img' : 'button';
    const [x, y] = places[index].map(pixel);
    const tabStop = places.length <= MOST_TAB_STOPS || index === current;
    return html`<div class="grip ${kind}${picked && index === current ? ' picked' : ''}" part=${kind === 'handle' ? kind : nothing}
      data-index=${index} role=${role} tabindex=${tabStop ? 0 : -1} aria-label=${name}
      aria-valuenow=${range?.now ?? nothing} aria-valuemin=${range?.min ?? nothing}
      aria-valuemax=${range?.max ?? nothing} aria-valuetext=${range?.text ?? nothing}
      ${setStyle('translate', `${x}px ${y}px`)}></div>`;
  }

  #find(selector: string): HTMLElement | null {
    return this.hands.host.renderRoot.querySelector(selector);
  }

  #onFocus(target: HTMLElement | null): void {
    const { hands } = this;
    const index = target?.dataset.index;
    if (!index) return;
    if (+index !== hands.current) hands.drop();
    hands.current = +index;
    hands.board?.highlight?.(hands.board.handleAt(+index).point);
  }

  readonly #onKey = (event: KeyboardEvent) => pressKey(this.hands, event);

  readonly #onFocusIn = (event: FocusEvent) => this.#onFocus(event.target as HTMLElement);

  readonly #onFocusOut = () => {
    const { hands } = this;
    hands.board?.highlight?.(undefined);
    if (hands.picked && !hands.focusing) hands.drop();
  };
}

// `zoomable`: the buttons in a plot's corner, and the gestures and keys that do the same.
import { css, html, nothing } from 'lit';
import { addons } from '../../figures/addons.js';
import type { AddonHost } from '../../figures/addons.js';
import { controlWords } from '../../messages/en/controls.js';
import { addEnglish } from '../../messages/message.js';
import { MOST_ZOOM } from './lens.js';
import { STEP, Zoom } from './zoom.js';
import './headless.js';

const styles = css`
  [part='zoom'] {
    min-width: 28px;
    min-height: 28px;
    padding: 0;
  }
  [part='zoom'][aria-disabled='true'] {
    opacity: 0.4;
  }
  /* A finger scrolls the page until the plot is zoomed. */
  .viewport:has([part='zoom']) {
    touch-action: pan-y;
  }
  .viewport:has(.zoomed) {
    touch-action: none;
    cursor: move;
  }
  @media print {
    [part='zoom'] {
      display: none;
    }
  }
`;

function create(host: AddonHost): { render(): unknown } {
  const zoom = new Zoom(host);
  /** A button that can do nothing stays, so that the focus does. */
  const button = (name: 'zoomIn' | 'zoomOut' | 'showWhole', sign: string, by: number, isAble: boolean) => {
    const text = host.element.translator.say(name);
    return html`<button type="button" part="zoom" class=${zoom.lens.factor > 1 ? 'zoomed' : nothing} aria-label=${text} title=${text}
      aria-disabled=${!isAble} @click=${() => zoom.step(by)}>${sign}</button>`;
  };
  return {
    render() {
      const { factor } = zoom.lens;
      if (!zoom.isOn) return nothing;
      return [
        button('zoomIn', '+', STEP, factor < MOST_ZOOM),
        button('zoomOut', '−', 1 / STEP, factor > 1),
        button('showWhole', '□', 0, factor > 1),
      ];
    },
  };
}

addEnglish(controlWords);

addons.add({
  name: 'zoom',
  styles,
  isInCorner: true,
  isWantedBy: ({ settings }) => settings.zoomable,
  create,
});

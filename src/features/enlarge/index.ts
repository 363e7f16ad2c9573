// The button in a plot's corner that enlarges the figure, and brings it back.
import { css, html, nothing } from 'lit';
import { enlargementOf } from '../../dom/host/enlargement.js';
import { icon, ICONS } from '../../dom/templates/buttons.js';
import { addons } from '../../figures/addons.js';
import type { AddonHost } from '../../figures/addons.js';
import { controlWords } from '../../messages/en/controls.js';
import { addEnglish } from '../../messages/message.js';
import type { Figure } from '../../model/figure.js';
import { figuresIn } from '../../model/tree.js';
import { computedFor } from '../../signals.js';
import './headless.js';

const styles = css`
  [part='enlarge'] {
    min-width: max(28px, 2em);
    min-height: max(28px, 2em);
    padding: 0;
  }
`;

const isOn = computedFor(
  (figure: Figure) =>
    figuresIn(figure).some(({ layers }) => layers.has('enlarge')) &&
    !figure.settings.hide.includes('enlarge'),
);

function render({ element, editor }: AddonHost): unknown {
  if (!isOn(editor.item)) return nothing;
  const enlargement = enlargementOf(element);
  const way = enlargement.active ? 'shrink' : 'enlarge';
  const toggle = () => (enlargement.active ? enlargement.leave() : enlargement.enter());
  const name = element.translator.say(way);
  return html`<button type="button" part="enlarge" aria-label=${name} title=${name} @click=${toggle}>${icon(ICONS[way])}</button>`;
}

addEnglish({ enlarge: controlWords.enlarge, shrink: controlWords.shrink });

addons.add({
  name: 'enlarge',
  styles,
  isInCorner: true,
  isWantedBy: isOn,
  create: (host) => ({ render: () => render(host) }),
});

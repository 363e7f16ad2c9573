// The Reset button in a plot's corner.
import { css, html, nothing } from 'lit';
import { span } from '../../dom/templates/text.js';
import { addons } from '../../figures/addons.js';
import type { AddonHost } from '../../figures/addons.js';
import { controlWords } from '../../messages/en/controls.js';
import { addEnglish } from '../../messages/message.js';
import type { Figure } from '../../model/figure.js';
import { readersChanges } from '../../model/store/readers-changes.js';
import { editorOf } from '../../plot/editor.js';
import { computedFor } from '../../signals.js';
import './headless.js';

const styles = css`
  [part='reset'] {
    min-height: 24px;
  }
`;

const isOn = computedFor((figure: Figure): boolean => {
  const { remember, hide } = figure.settings;
  const isAsked = editorOf(figure).inPlot.some(
    ({ item, emphases }) => item.layers.has('reset') || emphases.some(({ remembers }) => remembers?.()),
  );
  return (remember || isAsked) && !hide.includes('reset');
});

function render({ element, editor, viewport }: AddonHost): unknown {
  const { item } = editor;
  if (!isOn(item) || !editor.enabled) return nothing;
  // A reader who may not edit here cannot take back what they have done to the points in a linked figure.
  const canRevert = readersChanges(item).some(
    (change) => editor.editable || change.item !== item || change.name !== 'points',
  );
  const onClick = ({ detail }: MouseEvent) => {
    // The button goes, and a keyboard's focus must not go with it.
    viewport.focus.focusing = detail === 0;
    editor.revert();
  };
  return canRevert
    ? html`<button type="button" part="reset" @click=${onClick}>${span(element.translator.say('reset'))}</button>`
    : nothing;
}

addEnglish({ reset: controlWords.reset });

addons.add({
  name: 'reset',
  styles,
  isInCorner: true,
  isWantedBy: isOn,
  create: (host) => ({ render: () => render(host) }),
});

// Stages on a page: their buttons and captions, the glide, scrolling passages, reveal.js and print.
import { deckOf } from '../../dom/host/page-gestures.js';
import { presenters } from '../../figures/addons.js';
import type { PresenterHost } from '../../figures/addons.js';
import { stageWords } from '../../messages/en/stages.js';
import { addEnglish } from '../../messages/message.js';
import { transitions } from '../../model/stages/progress.js';
import { stagesOf } from '../../model/tree.js';
import { makeTransition } from './motion.js';
import { StagePresenter } from './presenter.js';
import './headless.js';

/** A figure also glides with one that it is linked to. */
const isWantedBy = ({ element, plot: { figure } }: PresenterHost): boolean =>
  figure.shared.trees.some((top) => stagesOf(top).length) ||
  (figure.children.length > 0 && !!deckOf(element));

addEnglish(stageWords);
transitions.fill(makeTransition);
presenters.fill((host) => (isWantedBy(host) ? new StagePresenter(host) : undefined));

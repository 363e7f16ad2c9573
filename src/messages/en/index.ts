// All that a reader sees or hears, in English. Every language has these keys and arguments, and so may a page's own
// words: keys are never renamed, and arguments are only added at the end. Only `core.ts` is part of the core; what uses
// another of these files hands it to `addEnglish`.
import { childWords } from './children.js';
import { companionWords } from './companions.js';
import { controlWords } from './controls.js';
import { coreWords } from './core.js';
import { exerciseWords } from './exercises.js';
import { stageWords } from './stages.js';
import { surfaceWords } from './surfaces.js';

export const en = {
  ...coreWords,
  ...childWords,
  ...controlWords,
  ...companionWords,
  ...exerciseWords,
  ...stageWords,
  ...surfaceWords,
};

// Numbers and points as people and programs write them: fractions, MATLAB, NumPy, LaTeX, spreadsheets and point files.
import { spellings } from '../../notation/read.js';
import { RULES } from './dialects/index.js';
import { spellingsOf } from './read.js';

spellings.fill(spellingsOf(RULES));

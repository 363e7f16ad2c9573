// What an author is told about TeX in a label. The label stays text.
import { didYouMean, quote } from '../../messages/english.js';

export const unknownCommand = (command: string, nearest: string | undefined): string =>
  `the command ${command} is unknown. ${didYouMean(nearest)}`.trim();
export const outOfPlace = (sign: string): string => `${quote(sign)} is out of place.`;
export const ENDS_TOO_SOON = 'a brace or an argument is missing.';
export const TOO_DEEP = 'it is nested too deeply.';
export const staysText = (label: string, reason: string): string => `${quote(label)} stays text: ${reason}`;
export const needsDollars = (label: string): string =>
  `${quote(label)} looks like TeX, and is shown as it is typed. To have it set, put the mathematics between $ signs.`;

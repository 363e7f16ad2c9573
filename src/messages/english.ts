// The grammar that all English texts share.

export const number = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',');
export const count = (value: number, noun: string): string =>
  `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
export const quote = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
export const didYouMean = (nearest: string | undefined): string =>
  nearest ? `Did you mean ${quote(nearest)}? ` : '';

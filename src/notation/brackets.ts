export const isOpener = (sign: string): boolean => sign === '(' || sign === '[' || sign === '{';
export const isCloser = (sign: string): boolean => sign === ')' || sign === ']' || sign === '}';

/** A setting as the text of its attribute. */
export const spell = (value: unknown): string =>
  Array.isArray(value) ? value.map(String).join(' ') : value === true ? '' : String(value);

// What an author is told about this tag's attributes.

export const DEGREE_NEEDS_SCHEME = 'it works with scheme="b-spline". Set that, or remove it.';

// What an author is told about this tag's attributes.

export const NEEDS_QUANTITY = 'is missing. Name a point, t, arc-length, curvature or a numeric attribute.';

// What an author is told about this tag's attributes.

export const LINEAR_OR_CUBIC =
  "they are read as those of degree 1, but may be a cubic's as Rhino or Maya lists them. Set degree to choose.";

// What an author is told about this tag's place in the page.

export const NEEDS_FIGURE = 'it is in no figure. Put it between the tags of one, or name one with for.';
export const ALREADY_IN_FIGURE = 'it is not used: a stage between the tags of a figure belongs to that one.';

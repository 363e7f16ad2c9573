// What an author is told about this tag's attributes.

export const NEEDS_PROFILE = 'found 3 coordinates, but a profile has 2: the radius and the height.';
export const NO_TURN = '"0" turns nothing. Use an angle from −360 to 360, such as 270.';
export const OF_THE_LEADER =
  'it has no effect: the profile is the curve of the figure that for names. Give it to that one.';

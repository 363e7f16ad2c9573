// The text of `set`: `k = 2; other.points = 0,0; 1,2; note.text = 'a; b = c'`.

export interface Assignment {
  name: string;
  value: string;
}

/** A name, and a value that is in quotes or reaches up to the `;` before the next name. */
const NAME = String.raw`\s*(?<name>[^\s=;]+)\s*=\s*`;
const VALUE = String.raw`(?:(?<quote>['"])(?<quoted>.*?)\k<quote>|(?<bare>.*?))`;
const END = String.raw`\s*(?:;\s*$|$|;(?=\s*[^\s=;]+\s*=))`;

/** Those at the start of a text, and the `rest` that is none. */
export function readAssignments(text: string): { assignments: Assignment[]; rest: string } {
  const matches = [...text.matchAll(new RegExp(NAME + VALUE + END, 'gsy'))];
  const length = matches.reduce((total, [whole]) => total + whole.length, 0);
  return {
    assignments: matches.map(({ groups }) => ({ name: groups!.name, value: groups!.quoted ?? groups!.bare })),
    rest: text.slice(length).trim(),
  };
}

/** Blank text takes a setting back to its default. */
export function writeAssignment({ name, value }: Assignment): string {
  const quote = value.includes("'") ? '"' : "'";
  return `${name} = ${!value || /[;'"]/.test(value) ? quote + value + quote : value}`;
}

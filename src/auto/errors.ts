// What an author is told about a file that did not come.

export const notFetched = (kind: string, name: string): string =>
  `the ${kind} ${name} could not be fetched. Reload the page, and check that the whole folder auto is on the server.`;

// The build writes this module, since only it knows the files. See scripts/auto.mjs.
import type * as runtime from './runtime.js';

export interface TagFacts {
  /** Those that it has by default. */
  features: string[];
  /** Of a figure: the layers that come with it. */
  layers?: string[];
  /** The attributes that hold numbers, by their syntax. */
  number: string[];
  numbers: string[];
  points: string[];
}

export const TAG_FACTS: Record<string, TagFacts>;

/** For each tag, feature and language, what asks for all its files at once. A tag's gives a module with its class. */
export const FETCHERS: Record<string, () => Promise<Record<string, CustomElementConstructor>>>;

export function fetchRuntime(): Promise<typeof runtime>;

// Under `auto`, a feature that is missing is fetched when it is first needed.
import { problemWith } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import * as errors from '../messages/errors.js';
import { Slot } from '../registry.js';

export interface Loader {
  /** It settles when the feature has come, or has failed to. */
  fetch(feature: string): Promise<void>;
  /** Why a feature did not come, if it did not. */
  failureOf(feature: string): string | undefined;
  /** About the language that an element has to speak and the tags in it, where those did not come. */
  problemsOf(element: Element): Problem[];
}

export const loader = new Slot<Loader>('loader');

/** The problems as they are shown: a feature that is on its way is none, and one that did not come says so. */
export function withLoader(problems: Problem[]): Problem[] {
  const { value } = loader;
  if (!value) return problems;
  return problems.flatMap((problem) => {
    if (!problem.feature) return problem;
    const failure = value.failureOf(problem.feature);
    return failure ? problemWith(problem.attribute, failure) : [];
  });
}

/**
 * What a feature has put into its slot, for a script that calls `member`.
 * @throws {Error} If it is missing. No result would be true.
 */
export function featureFor<T>(slot: Slot<T>, member: string): T {
  if (slot.value) return slot.value;
  void loader.value?.fetch(slot.name);
  throw new Error((loader.value ? errors.notFetchedYet : errors.needsFeature)(slot.name, member));
}

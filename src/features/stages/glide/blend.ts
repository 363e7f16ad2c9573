// What comes and goes in a glide fades, and what several keyframes draw alike is drawn once, in full.
import type { Label, Path } from '../../../scene/scene.js';

export interface Weighted<T> {
  item: T;
  weight: number;
}

/** The items of several lists, each with the summed weights of the lists that have it. */
export function blend<T>(lists: Weighted<readonly T[]>[], isSame: (a: T, b: T) => boolean): Weighted<T>[] {
  const all: Weighted<T>[] = [];
  for (const { item: list, weight } of lists) {
    const unmatched = [...all];
    for (const item of list) {
      const index = unmatched.findIndex((other) => isSame(item, other.item));
      if (index < 0) all.push({ item, weight });
      else unmatched.splice(index, 1)[0].weight += weight;
    }
  }
  return all;
}

/** It stays above the weight, so that a line which gives way to a similar one does not pale in between. */
export const opacityOf = (weight: number): number => Math.round(100 * (1 - (1 - weight) ** 2)) / 100;

export const fadedPath = (path: Path, opacity: number): Path =>
  opacity < 1 ? { ...path, opacity: (path.opacity ?? 1) * opacity, fill: (path.fill ?? 1) * opacity } : path;

export const fadedLabel = (label: Label, opacity: number): Label =>
  opacity < 1 ? { ...label, opacity: (label.opacity ?? 1) * opacity } : label;

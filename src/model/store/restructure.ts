// Subscribers may themselves change the tree or a link, so they hear of such a change only once it is whole.
import { pageWide } from '../../page-wide.js';

const pending = pageWide('restructuring', () => ({
  announcements: undefined as Set<() => void> | undefined,
}));

/** Runs `announce` at once, or after the change of structure that is under way. */
export function afterRestructuring(announce: () => void): void {
  if (pending.announcements) pending.announcements.add(announce);
  else announce();
}

export function restructure(change: () => void): void {
  if (pending.announcements) return change();
  const announcements = (pending.announcements = new Set());
  try {
    change();
  } finally {
    pending.announcements = undefined;
  }
  for (const announce of announcements) announce();
}

import { spawnSync } from 'node:child_process';

/** Runs a command line with its output shown, and ends this process if it fails. */
export function run(command, options = {}) {
  const { status } = spawnSync(command, { stdio: 'inherit', shell: true, ...options });
  if (status !== 0) process.exit(status ?? 1);
}

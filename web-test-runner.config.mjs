import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './scripts/browsers.mjs';
import { testsBesideSource } from './scripts/folders.mjs';

export default {
  files: testsBesideSource().browser,
  nodeResolve: { exportConditions: ['browser', 'production'] },
  hostname: '127.0.0.1',
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' })],
  // One page at a time: real mouse and key input goes to the page in front.
  concurrency: 1,
  browsers: [chromeLauncher({ puppeteer, concurrency: 1, launchOptions: await launchOptions() })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
};

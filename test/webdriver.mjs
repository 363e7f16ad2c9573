// Just enough of a WebDriver client to drive WebKitGTK on a virtual display.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function launchWebKit() {
  const port = await freePort();
  const display = ['--auto-servernum', '--server-args=-screen 0 1280x1024x24'];
  // A process group of its own, so that the display and the browser end with the driver.
  const driver = spawn('xvfb-run', [...display, 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  await once(driver, 'spawn');
  const stop = () => driver.exitCode === null && process.kill(-driver.pid);

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  async function newSession() {
    for (let tries = 300; !(await request('GET', '/status').catch(() => false)); tries--) {
      if (!tries || driver.exitCode !== null) throw new Error('WebKitWebDriver did not start.');
      await setTimeout(100);
    }
    return `/session/${(await request('POST', '/session', { capabilities: {} })).sessionId}`;
  }

  const session = await newSession().catch((error) => {
    stop();
    throw error;
  });
  const post = (path, body) => request('POST', session + path, body);
  const moveTo = ([x, y]) => ({ type: 'pointerMove', x, y, duration: 50 });

  return {
    resize: (width, height) => post('/window/rect', { width, height }),
    visit: (url) => post('/url', { url }),
    /** Calls a function in the page, and waits for its result. */
    evaluate: (action, ...args) =>
      post('/execute/sync', { script: `return (${action})(...arguments)`, args }),
    /** Presses the mouse at the first of some whole pixels, and lets go at the last. */
    drag(from, ...path) {
      const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      const actions = [moveTo(from), down, ...path.map(moveTo), up];
      const mouse = { type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions };
      return post('/actions', { actions: [mouse] });
    },
    screenshot: async () => Buffer.from(await request('GET', `${session}/screenshot`), 'base64'),
    close: () => request('DELETE', session).finally(stop),
  };
}

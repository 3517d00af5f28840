// Three browsers behind one interface: `visit(url)`, `call(request)` of app/page.js, and `close()`.
// Each reaches loopback and nothing else.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { launchChromium, newPage, PATIENCE } from '../support/browser.js';
import { freePort } from '../support/ports.js';

// WebKit's driver may end a navigation before the page's modules have run.
const SCRIPT = `const [request, done] = arguments;
const ask = () => (window.call ? window.call(request).then(done) : setTimeout(ask, 10));
ask();`;
const timeouts = { script: PATIENCE };

/** Starts a program in a process group of its own, with `home` for its files. `stop` ends the group. */
async function start(program, args, home) {
  const env = { PATH: process.env.PATH, HOME: home };
  const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  await once(child, 'spawn');
  const ended = once(child, 'exit');
  const hasEnded = () => child.exitCode !== null || child.signalCode !== null;
  const stop = () => {
    child.stdout.resume();
    if (!hasEnded()) process.kill(-child.pid);
    return ended;
  };
  return { child, hasEnded, stop };
}

/** Opens a session with `begin`, and stops the program if that fails. */
const orStop = (begin, stop) => begin().catch((error) => stop().then(() => Promise.reject(error)));

async function chromium() {
  const browser = await launchChromium();
  const page = await newPage(browser);
  return {
    visit: (url) => page.goto(url),
    call: (request) => page.evaluate((request) => globalThis.call(request), request),
    close: () => browser.close(),
  };
}

const FIREFOX_PREFERENCES = {
  'marionette.port': 0,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
};

/** Marionette's messages, each of which is a length, a colon and JSON. */
async function* messagesFrom(socket) {
  let data = Buffer.alloc(0);
  for await (const chunk of socket) {
    data = Buffer.concat([data, chunk]);
    for (let start; (start = data.indexOf(':') + 1);) {
      const end = start + parseInt(data.toString('latin1', 0, start));
      if (data.length < end) break;
      yield JSON.parse(data.subarray(start, end));
      data = data.subarray(end);
    }
  }
}

/** Debian has no geckodriver, so this speaks Marionette, the protocol that it would translate to. */
async function firefox(home) {
  const preferences = Object.entries(FIREFOX_PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${value});\n`,
  );
  writeFileSync(`${home}/user.js`, preferences.join(''));
  const args = ['--headless', '--marionette', '--no-remote', '--profile', home];
  const { child, stop } = await start(process.env.MODP_FIREFOX ?? 'firefox-esr', args, home);
  return orStop(async () => {
    let port;
    for await (const line of createInterface({ input: child.stdout })) {
      if ((port = /Marionette\s+INFO\s+Listening on port (\d+)/.exec(line)?.[1])) break;
    }
    if (!port) throw new Error('Firefox ended before it listened');
    child.stdout.resume();
    const socket = connect(Number(port), '127.0.0.1');
    const messages = messagesFrom(socket);
    async function send(command, parameters) {
      const text = JSON.stringify([0, 0, `WebDriver:${command}`, parameters]);
      socket.write(`${Buffer.byteLength(text)}:${text}`);
      const [, , error, result] = (await messages.next()).value;
      if (error) throw new Error(`${command}: ${error.message}`);
      return result.value;
    }
    await messages.next(); // The greeting.
    await send('NewSession', { timeouts });
    return {
      visit: (url) => send('Navigate', { url }),
      call: (request) => send('ExecuteAsyncScript', { script: SCRIPT, args: [request] }),
      close: () => messages.return().then(stop),
    };
  }, stop);
}

/** WebKitGTK, which has Safari's engine. It has no headless mode, so it gets a display from Xvfb. */
async function webkit(home) {
  const port = await freePort();
  const driver = [process.env.MODP_WEBKIT_DRIVER ?? 'WebKitWebDriver', `--port=${port}`];
  const { child, hasEnded, stop } = await start('xvfb-run', ['--auto-servernum', ...driver], home);
  child.stdout.resume();
  async function send(path, body, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  return orStop(async () => {
    while (!(await send('status', undefined, 'GET').catch(() => null))) {
      if (hasEnded()) throw new Error(`${driver[0]} ended before it listened`);
      await setTimeout(100);
    }
    const { sessionId } = await send('session', { capabilities: { alwaysMatch: { timeouts } } });
    return {
      visit: (url) => send(`session/${sessionId}/url`, { url }),
      call: (request) =>
        send(`session/${sessionId}/execute/async`, { script: SCRIPT, args: [request] }),
      close: () => send(`session/${sessionId}`, undefined, 'DELETE').finally(stop),
    };
  }, stop);
}

/** Each takes an empty folder for its files. */
export const BROWSERS = { Chromium: chromium, Firefox: firefox, WebKit: webkit };

import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
/** The tests need no network, so the browser should not look for one. */
const QUIET = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function candidates() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const files = [
    ...NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))),
    chromium.executablePath(),
  ];
  const found = files.filter((file) => existsSync(file)).map((executablePath) => ({ executablePath }));
  // Playwright knows where these two are kept on macOS and Windows.
  return [...found, { channel: 'chrome' }, { channel: 'msedge' }];
}

function installFromPlaywright() {
  const home = path.dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  execFileSync(process.execPath, [path.join(home, 'cli.js'), 'install', '--no-shell', 'chromium'], {
    stdio: 'inherit',
  });
}

function installFromDebian() {
  if (process.getuid?.() !== 0) throw new Error('Only root can install a system package.');
  execFileSync('apt-get', ['update', '-qq'], { stdio: 'inherit' });
  execFileSync('apt-get', ['install', '-y', '-qq', 'chromium'], { stdio: 'inherit' });
}

/** The browser that L3SIM_BROWSER names, or an installed one, or one that it installs. With none, the tests fail. */
export async function launchBrowser(flags) {
  const args = [...QUIET, ...flags];
  const named = process.env.L3SIM_BROWSER;
  if (named) return chromium.launch({ executablePath: named, args });
  const failures = [];
  // The system's package comes first, because it brings the libraries that a bare container lacks.
  for (const install of [undefined, installFromDebian, installFromPlaywright]) {
    try {
      install?.();
    } catch (error) {
      failures.push(error);
      continue;
    }
    for (const candidate of candidates()) {
      const browser = await chromium.launch({ ...candidate, args }).catch((error) => void failures.push(error));
      if (browser) return browser;
    }
  }
  throw new AggregateError(
    failures,
    'No Chrome, Chromium or Edge would start. Install one, or set L3SIM_BROWSER to its path.',
  );
}

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MISSING = 'no Chromium was found. Install it, or set CHROMIUM_PATH.';

function findChromium(): string | undefined {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find((path) => existsSync(path));
}

/** For `describe.skipIf`. Says so when there is no browser, and fails under REQUIRE_BROWSER=1. */
export function lacksBrowser(): boolean {
  if (findChromium()) return false;
  if (process.env.REQUIRE_BROWSER === '1')
    throw new Error(`REQUIRE_BROWSER is set, but ${MISSING}`);
  process.stderr.write(`Browser tests skipped: ${MISSING}\n`);
  return true;
}

export function launchBrowser(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`A browser is needed, but ${MISSING}`);
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

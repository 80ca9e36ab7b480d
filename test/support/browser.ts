import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

// The popups of the address bar are pages, which Chromium loads for every context at more cost than a test's own.
// This list replaces Playwright's, so it repeats those of its entries that keep the browser off the network and steady.
const DISABLED_FEATURES = `WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup SpareRendererForSitePerProcess
  AimEnabled HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay MediaRouter NetworkTimeServiceQuerying
  OptimizationHints PreconnectToSearch AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync
  DestroyProfileOnBrowserClose PaintHolding ThirdPartyStoragePartitioning`.split(/\s+/);

export function launchBrowser(moreArgs = []) {
  return chromium.launch({
    executablePath: process.env.PANELWRIGHT_BROWSER,
    args: ['--disable-gpu', '--disable-quic', `--disable-features=${DISABLED_FEATURES.join()}`, ...moreArgs],
  });
}

/** A page that closes with the test. `errors` gathers what it throws or logs as an error. */
export async function openPage(browser, address, { initScript, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
  onTestFinished(() => context.close());
  if (initScript) await context.addInitScript(initScript);
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(address);
  return { page, errors };
}

/** The RGBA pixels of the canvas that a locator finds. */
export async function pixelsOfCanvas(locator) {
  const base64 = await locator.evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
  });
  return new Uint8Array(Buffer.from(base64, 'base64'));
}

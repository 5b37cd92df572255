import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const onPath = (names: string[]) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

const executablePath = onPath(['chromium', 'chromium-browser', 'google-chrome']);

/** For `describe.skipIf`. In CI a missing browser is a failure. */
export const noChromium = !process.env.CI && !executablePath;

export const launchChromium = () =>
  chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });

const firefoxPath = onPath(['firefox-esr', 'firefox']);

export const noFirefox = !process.env.CI && !firefoxPath;

/** A stock Firefox, which Playwright cannot drive, with all that would call a host turned off. */
export const launchFirefox = async () =>
  (await import('puppeteer-core')).launch({
    browser: 'firefox',
    executablePath: firefoxPath,
    // Without this, a released Firefox ignores the address of its settings server below.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: {
      'app.normandy.enabled': false,
      'app.update.auto': false,
      'app.update.disabledForTesting': true,
      'browser.region.network.url': '',
      'browser.region.update.enabled': false,
      'browser.safebrowsing.provider.mozilla.updateURL': '',
      'browser.topsites.contile.enabled': false,
      'captivedetect.canonicalURL': '',
      'datareporting.healthreport.uploadEnabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
      'dom.push.connection.enabled': false,
      'extensions.blocklist.enabled': false,
      'extensions.systemAddon.update.enabled': false,
      'extensions.update.enabled': false,
      'media.gmp-manager.updateEnabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
      'toolkit.telemetry.enabled': false,
      'toolkit.telemetry.server': '',
      'toolkit.telemetry.unified': false,
      // Puppeteer relaxes this, and a user's Firefox does not.
      'security.fileuri.strict_origin_policy': true,
    },
  });

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const NO_SANDBOX = /No usable sandbox|SUID sandbox helper/;
const APPARMOR_SWITCH = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns';
const PROFILE = '/etc/apparmor.d/panelwright-electron';

/** Ubuntu 23.10 and later let a program make the namespaces of Chromium's sandbox only if it has a profile. */
function appArmorRestricts(): boolean {
  return existsSync(APPARMOR_SWITCH) && readFileSync(APPARMOR_SWITCH, 'utf8').trim() === '1';
}

const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** Why Electron gave up, from what it printed, with the remedy where one is known. */
export function adviceOn(complaints: string, binary: string, isRestricted = appArmorRestricts): string | undefined {
  if (!NO_SANDBOX.test(complaints)) return complaints.trim().split('\n').at(-1) || undefined;
  if (isRestricted()) {
    const profile = `abi <abi/4.0>, profile panelwright-electron "${binary}" flags=(unconfined) { userns, }`;
    return [
      "AppArmor keeps Electron's sandbox from starting. To allow it for this one program, run:",
      `  echo ${quoted(profile)} | sudo tee ${PROFILE}`,
      `  sudo apparmor_parser --replace ${PROFILE}`,
    ].join('\n');
  }
  const helper = quoted(join(dirname(binary), 'chrome-sandbox'));
  return [
    "This system lets only root start Electron's sandbox. To allow it for this one program, run:",
    `  sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
  ].join('\n');
}

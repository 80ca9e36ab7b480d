import { useState } from 'react';
import type { BuildReport, BuildRequest } from '../../electron/host/protocol';
import { counted } from '../../schema/diagnostics/counted';
import { Button, SegmentedControl } from '../ui/button';
import { Switch } from '../ui/inputs';
import { Prose } from '../ui/layout';
import { Modal } from '../ui/modal';
import { notify, notifyError, showDialog } from '../ui/notices';
import { formatBytes } from '../ui/strings';

type Target = BuildRequest['target'];

const TARGETS: Readonly<Record<Target, { label: string; help: string }>> = {
  web: { label: 'Web', help: 'A static site, for any web server or a browser in kiosk mode.' },
  linux: { label: 'Linux', help: 'A program for a device with Node.js. It draws straight on the display.' },
};

const usualFolderOf = (target: Target): string => `dist/${target}`;

export const FIRST_BUILD: BuildRequest = {
  target: 'web',
  out: usualFolderOf('web'),
  singleFile: false,
  allAssets: false,
};

/** The host refuses more, such as the project's own folders. */
function folderFault(out: string): string | undefined {
  if (out.trim() === '') return 'Name a folder.';
  const leadsOut = /^([\\/~]|[a-z]:)/i.test(out.trim()) || out.split(/[\\/]/).includes('..');
  return leadsOut ? "It must lie inside the project's folder. `panelwright build` can write elsewhere." : undefined;
}

function BuildDialog({ initial, close }: { initial: BuildRequest; close: (request?: BuildRequest) => void }) {
  const [request, setRequest] = useState(initial);
  const { target, out } = request;
  const fault = folderFault(out);
  const chooseTarget = (next: Target) =>
    setRequest({ ...request, target: next, out: out === usualFolderOf(target) ? usualFolderOf(next) : out });
  const option = (key: 'singleFile' | 'allAssets', label: string, help: string) => (
    <label className="option">
      <Switch label={label} isOn={request[key]} onChange={(isOn) => setRequest({ ...request, [key]: isOn })} />
      <span>
        {label}
        <span className="hint">{help}</span>
      </span>
    </label>
  );
  const footer = (
    <>
      <Button onPress={() => close()}>Cancel</Button>
      <Button type="submit" look="primary" isDisabled={fault !== undefined}>
        Build
      </Button>
    </>
  );
  return (
    <Modal
      title="Build the app"
      onClose={close}
      onSubmit={() => close({ ...request, out: out.trim() })}
      footer={footer}
    >
      <div className="field">
        <span>Target</span>
        <SegmentedControl
          className="segments even"
          label="Target"
          value={target}
          options={(['web', 'linux'] as const).map((value) => ({ value, label: TARGETS[value].label }))}
          onChange={chooseTarget}
        />
        <span className="hint">{TARGETS[target].help}</span>
      </div>
      <label className="field">
        <span>Folder, inside the project</span>
        <span className="input large">
          <input
            autoFocus
            spellCheck={false}
            value={out}
            onChange={(event) => setRequest({ ...request, out: event.target.value })}
          />
        </span>
      </label>
      <p className="fault" aria-live="polite">
        {fault && <Prose text={fault} />}
      </p>
      {target === 'web' &&
        option('singleFile', 'One file', 'Everything goes into index.html, which opens from a disk.')}
      {option('allAssets', 'All assets', 'Keeps whole fonts, and the images and videos that nothing names.')}
    </Modal>
  );
}

export const askHowToBuild = (initial: BuildRequest): Promise<BuildRequest | undefined> =>
  showDialog<BuildRequest>((close) => <BuildDialog initial={initial} close={close} />);

function nextStepAfter({ target, singleFile }: BuildRequest): string {
  if (target === 'linux') return 'Copy the folder to the device, and start it there with `node app.mjs`.';
  return singleFile ? 'Open `index.html` in a browser.' : 'Put the folder on a web server.';
}

export function showBuildReport(request: BuildRequest, { out, sizes, leftOut }: BuildReport): Promise<unknown> {
  const copyPath = () => navigator.clipboard.writeText(out).then(() => notify({ message: 'Copied.' }), notifyError);
  return showDialog((close) => (
    <Modal
      title={`Built for ${request.target === 'web' ? 'the web' : 'Linux'}`}
      onClose={close}
      footer={
        <>
          <Button onPress={() => void copyPath()}>Copy the path</Button>
          <Button look="primary" autoFocus onPress={() => close()}>
            Done
          </Button>
        </>
      }
    >
      <p>
        <code>{out}</code>
      </p>
      <p>
        <Prose text={nextStepAfter(request)} />
      </p>
      <table className="sizes">
        <thead>
          <tr>
            <th>Part</th>
            <th>Size</th>
            <th>Gzipped</th>
          </tr>
        </thead>
        <tbody>
          {sizes.map(({ what, bytes, gzipped }) => (
            <tr key={what}>
              <td>{what}</td>
              <td>{formatBytes(bytes)}</td>
              <td>{formatBytes(Math.round(gzipped))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {leftOut.length > 0 && (
        <p className="hint" title={leftOut.join('\n')}>
          Left out {counted(leftOut.length, 'file')} that nothing names. “All assets” keeps such files.
        </p>
      )}
    </Modal>
  ));
}

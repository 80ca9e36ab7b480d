import { useState } from 'react';
import { counted } from '../../schema/diagnostics/counted';
import type { Diagnostic } from '../../schema/diagnostics/diagnostic';
import { MAX_DISPLAY_SIZE, PIXEL_FORMATS, type PixelFormat } from '../../schema/format/display';
import { call } from '../host/client';
import { Button } from '../ui/button';
import { NumberInput, Select } from '../ui/inputs';
import { Prose } from '../ui/layout';
import { Modal } from '../ui/modal';
import { ask, describeError, showDialog } from '../ui/notices';
import { choosePath } from './path-picker';

interface Display {
  width: number;
  height: number;
  pixelFormat: PixelFormat;
}

const PRESETS: readonly (Display & { label: string })[] = [
  { label: '0.96″ OLED', width: 128, height: 64, pixelFormat: 'bw' },
  { label: '1.3″ square', width: 240, height: 240, pixelFormat: 'rgb565' },
  { label: '2.8″ SPI', width: 320, height: 240, pixelFormat: 'rgb565' },
  { label: '3.5″ upright', width: 320, height: 480, pixelFormat: 'rgb565' },
  { label: '4.3″', width: 480, height: 272, pixelFormat: 'rgb565' },
  { label: '5″ and 7″', width: 800, height: 480, pixelFormat: 'rgb565' },
  { label: '7″ wide', width: 1024, height: 600, pixelFormat: 'xrgb8888' },
  { label: '10.1″ kiosk', width: 1280, height: 800, pixelFormat: 'xrgb8888' },
];

function DisplayChoice({ display, onChange }: { display: Display; onChange: (display: Display) => void }) {
  const size = (key: 'width' | 'height', label: string) => (
    <NumberInput
      label={label}
      integer
      min={1}
      max={MAX_DISPLAY_SIZE}
      unit="px"
      value={display[key]}
      onChange={(value) => onChange({ ...display, [key]: value })}
    />
  );
  return (
    <div className="field" role="group" aria-label="Display">
      <span>Display</span>
      <div className="presets">
        {PRESETS.map(({ label, ...preset }) => {
          const scale = (18 + Math.sqrt(preset.width) * 0.7) / Math.max(preset.width, preset.height);
          return (
            <button
              key={label}
              type="button"
              aria-pressed={preset.width === display.width && preset.height === display.height}
              onClick={() => onChange(preset)}
            >
              <span className="shape">
                <span style={{ width: preset.width * scale, height: preset.height * scale }} />
              </span>
              {preset.width} × {preset.height}
              <span className="hint">{label}</span>
            </button>
          );
        })}
      </div>
      <div className="tools even">
        {size('width', 'Width')}×{size('height', 'Height')}
        <Select
          label="Pixel format"
          value={display.pixelFormat}
          options={PIXEL_FORMATS.map((value) => ({ value, label: value }))}
          onChange={(pixelFormat) => onChange({ ...display, pixelFormat })}
        />
      </div>
    </div>
  );
}

interface Request {
  title: string;
  confirm: string;
  name: string;
  parent: string;
  asksForDisplay?: boolean;
  /** Gives the new project's folder. */
  make: (place: { parent: string; name: string }, display: Display) => Promise<string>;
}

function ProjectDialog({ request, close }: { request: Request; close: (folder?: string) => void }) {
  const [name, setName] = useState(request.name);
  const [parent, setParent] = useState(request.parent);
  const [display, setDisplay] = useState<Display>({ width: 480, height: 272, pixelFormat: 'rgb565' });
  const [state, setState] = useState<{ isBusy?: boolean; fault?: string }>({});
  const submit = () => {
    setState({ isBusy: true });
    request
      .make({ parent, name: name.trim() }, display)
      .then(close, (thrown: unknown) => setState({ fault: describeError(thrown) }));
  };
  const footer = (
    <>
      <Button onPress={() => close()}>Cancel</Button>
      <Button type="submit" look="primary" isDisabled={name.trim() === '' || state.isBusy}>
        {state.isBusy ? 'Working…' : request.confirm}
      </Button>
    </>
  );
  return (
    <Modal title={request.title} size="wide" onClose={close} onSubmit={submit} footer={footer}>
      <label className="field">
        <span>Name</span>
        <span className="input large">
          <input
            autoFocus
            value={name}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setName(target.value)}
          />
        </span>
      </label>
      <div className="field">
        <span>Its folder is made in</span>
        <div className="tools">
          <span className="input large">
            <input
              aria-label="Parent folder"
              spellCheck={false}
              value={parent}
              onChange={({ target }) => setParent(target.value)}
            />
          </span>
          <Button onPress={() => void choosePath('folder', parent).then((path) => setParent(path ?? parent))}>
            Browse…
          </Button>
        </div>
      </div>
      {request.asksForDisplay && <DisplayChoice display={display} onChange={setDisplay} />}
      <p className="fault" role="alert">
        <Prose text={state.fault ?? ''} />
      </p>
    </Modal>
  );
}

async function askFor(request: Omit<Request, 'parent'>): Promise<string | undefined> {
  const { projectsFolder } = await call('welcome');
  return showDialog<string>((close) => (
    <ProjectDialog request={{ ...request, parent: projectsFolder }} close={close} />
  ));
}

/** Makes a blank project, or a copy of an example, and gives its folder. */
export function askForNewProject(example?: { template: string; name: string }): Promise<string | undefined> {
  return askFor({
    title: example ? `New project from ${example.name}` : 'New project',
    confirm: 'Create',
    name: example ? `My ${example.name}` : 'My app',
    asksForDisplay: !example,
    make: async (place, display) =>
      (
        await call('create', {
          ...place,
          template: example?.template ?? 'blank',
          display: example ? undefined : display,
        })
      ).folder,
  });
}

export async function askForImport(near: string): Promise<string | undefined> {
  const file = await choosePath('importable', near);
  if (file === undefined) return undefined;
  let notes: readonly Diagnostic[] = [];
  const folder = await askFor({
    title: 'Import from TouchGFX',
    confirm: 'Import',
    name: file.replace(/^.*[\\/]|\.touchgfx$/gi, ''),
    async make(place) {
      const imported = await call('importProject', { ...place, file });
      notes = imported.diagnostics;
      return imported.folder;
    },
  });
  if (folder === undefined || notes.length === 0) return folder;
  const message = (
    <ul className="usages" tabIndex={0} aria-label="Notes">
      {notes.map((note, index) => (
        <li key={index}>
          <Prose text={note.message} />
        </li>
      ))}
    </ul>
  );
  await ask({ title: `Imported, with ${counted(notes.length, 'note')}`, message, choices: ['Open'], mustAnswer: true });
  return folder;
}

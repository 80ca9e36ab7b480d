import { CircleDot, RotateCcw, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Rect, Size } from '../../runtime/graphics/rect';
import { own, valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import { scopesOf } from '../../schema/scope/scope';
import { sourceAddress } from '../host/client';
import type { ControlledApp } from '../simulator/controlled-app';
import { useProject, useStudio } from '../studio/context';
import { labelOf } from '../ui/strings';

const BEZEL = 28;
const KEY_ROW = 44;
const SIGNS: Readonly<Record<string, string>> = {
  ArrowLeft: '←',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowRight: '→',
  Enter: 'OK',
  Escape: 'Esc',
  ' ': 'Space',
};

const signOf = (key: string): string => own(SIGNS, key) ?? key;

/** The keys that move the focus, and those that the project's interactions wait for. */
function keysOf(project: Project): string[] {
  const awaited = scopesOf(project).flatMap(({ design: { interactions = [] } }) =>
    interactions.map(({ on }) => valueAt(on, ['key'])),
  );
  return [
    ...new Set([
      'ArrowLeft',
      'ArrowUp',
      'ArrowDown',
      'ArrowRight',
      'Enter',
      ...awaited.filter((key) => typeof key === 'string').filter((key) => key !== '' && !key.startsWith('Encoder')),
    ]),
  ];
}

export function HardwareKeys({ app }: { app: ControlledApp }) {
  return (
    <div className="hardware-keys" role="group" aria-label="Hardware keys">
      {keysOf(useProject()).map((key) => (
        <button
          key={key}
          aria-label={`Press ${key.startsWith('Arrow') ? labelOf(key) : signOf(key)}`}
          onClick={() => app.pressKey(key)}
        >
          {signOf(key)}
        </button>
      ))}
    </div>
  );
}

const ENCODER = [
  { steps: -1, label: 'Turn the encoder left', Icon: RotateCcw },
  { steps: 0, label: 'Press the encoder', Icon: CircleDot },
  { steps: 1, label: 'Turn the encoder right', Icon: RotateCw },
];

export function Encoder({ app }: { app: ControlledApp }) {
  return (
    <div className="hardware-keys" role="group" aria-label="Encoder">
      {ENCODER.map(({ steps, label, Icon }) => (
        <button key={steps} aria-label={label} title={label} onClick={() => app.turnEncoder(steps)}>
          <Icon />
        </button>
      ))}
    </div>
  );
}

export function roomForDevice({ device }: Project['settings'], { width, height }: Size): Size {
  return device ?? { width: width + 2 * BEZEL, height: height + 2 * BEZEL + KEY_ROW };
}

/** The project's own picture of the device around the screen, or else a plain bezel with keys. */
export function Device({ scale, children }: { scale: number; children: ReactNode }) {
  const { editor, simulator } = useStudio();
  const { settings, assets } = useProject();
  const { device } = settings;
  if (!device) {
    return (
      <div className="bezel" style={{ padding: BEZEL * Math.min(scale, 1), borderRadius: BEZEL * Math.min(scale, 1) }}>
        {children}
        <HardwareKeys app={simulator} />
      </div>
    );
  }
  const picture = own(assets.images, device.image ?? '');
  const placed = ({ x = 0, y = 0, width, height }: Partial<Rect>) => ({
    left: x * scale,
    top: y * scale,
    width: width && width * scale,
    height: height && height * scale,
  });
  return (
    <div className="device" style={{ width: device.width * scale, height: device.height * scale }}>
      {picture && <img alt="The device" src={sourceAddress(editor.folder, picture)} />}
      <div style={placed({ x: device.screenX, y: device.screenY })}>{children}</div>
      {device.keys?.map(({ key, ...rect }, index) => (
        <button
          key={index}
          aria-label={`Press ${labelOf(key)}`}
          style={placed(rect)}
          onClick={() => simulator.pressKey(key)}
        />
      ))}
    </div>
  );
}

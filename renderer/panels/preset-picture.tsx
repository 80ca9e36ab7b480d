import { useMemo } from 'react';
import { presetSample, SAMPLE_SCREEN } from '../engine/derived-projects';
import { useEditorState, useProject, useStudio } from '../studio/context';
import { Prose } from '../ui/layout';
import { LiveScreen } from './live-screen';
import type { PaletteEntry } from '../studio/palette-entries';

const MOST = { width: 260, height: 200 };

/** A widget as it would come onto the screen, in the project's own theme, with what it is for. */
export function PresetPicture({ entry: { type, preset, help } }: { entry: PaletteEntry }) {
  const { sampleEngine } = useStudio();
  const project = useProject();
  const [language, theme] = useEditorState((state) => [state.language, state.theme] as const);
  const sample = useMemo(() => presetSample(project, type, preset), [project, type, preset]);
  const { width, height } = sample.settings.display;
  const scale = Math.min(MOST.width / width, MOST.height / height, 1);
  return (
    <>
      <LiveScreen
        engine={sampleEngine}
        label={preset.label}
        project={sample}
        designPath={['screens', SAMPLE_SCREEN]}
        {...{ language, theme }}
        style={{ width: width * scale, height: height * scale }}
      />
      <strong>{preset.label}</strong>
      <p className="hint">
        <Prose text={help} />
      </p>
    </>
  );
}

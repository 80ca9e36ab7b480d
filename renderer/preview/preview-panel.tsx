import { Camera, CircleDot, Columns3, Pause, Play, ScanLine, Square, StepForward, Tablet } from 'lucide-react';
import { useEffect } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { PIXEL_FORMATS } from '../../schema/format/display';
import { fileNameRule, follows } from '../../schema/fields/names';
import { call } from '../host/client';
import { download } from '../host/local-files';
import { LanguageAndTheme } from '../panels/language-and-theme';
import { useEditorState, useProject, useStudio } from '../studio/context';
import { IconButton } from '../ui/button';
import { Select } from '../ui/inputs';
import { askName, notify, withProgress } from '../ui/notices';
import { PreviewControls } from './controls';
import { RestartButtons } from './restart-buttons';
import { PreviewScreens } from './screens';

function Meter() {
  const { simulator } = useStudio();
  const text = useStore(simulator.store, ({ frameMs, ticks, isPaused }) =>
    [isPaused && `tick ${ticks}`, frameMs !== undefined && `${frameMs.toFixed(1)} ms a frame`]
      .filter(Boolean)
      .join(' · '),
  );
  return (
    <span className="meter hint" title="How long this computer took for the last frame that changed anything">
      {text}
    </span>
  );
}

function RecordButton() {
  const { editor, simulator } = useStudio();
  const isRecording = useStore(simulator.store, ({ recorder }) => recorder !== undefined);
  const finish = async () => {
    const scenario = simulator.stopRecording();
    const faultOf = (name: string) =>
      follows(fileNameRule, name) ? undefined : `a name must be ${fileNameRule.expected}`;
    const name =
      scenario &&
      (await askName({ title: 'Save the recording as a test', initial: 'recording', confirm: 'Save', faultOf }));
    if (!scenario || name === undefined) return;
    const saved = await withProgress('Saving', () => call('addScenario', { folder: editor.folder, name, scenario }));
    if (saved) notify({ message: `Saved ${saved.file}. \`panelwright test\` plays it back.` });
  };
  return (
    <IconButton
      icon={isRecording ? Square : CircleDot}
      label={isRecording ? 'Stop recording' : 'Record a test'}
      isOn={isRecording}
      onPress={() => void (isRecording ? finish() : simulator.startRecording())}
    />
  );
}

function PreviewTools() {
  const { simulator } = useStudio();
  const state = useStore(
    simulator.store,
    useShallow(({ screen, language, theme, pixelFormat, isPaused, showsAllLanguages, showsDirty, showsDevice }) => ({
      screen,
      language,
      theme,
      pixelFormat,
      isPaused,
      showsAllLanguages,
      showsDirty,
      showsDevice,
    })),
  );
  const project = useProject();
  const screens = useEditorState(({ project }) => Object.keys(project.screens).sort());
  const usualFormat = useEditorState(({ project }) => project.settings.display.pixelFormat ?? 'rgb565');
  const screenshot = () =>
    simulator.view.canvas.toBlob((png) => png && download(`${state.screen}.${state.language}.png`, png));
  return (
    <div className="panel-head tools wrapping" role="toolbar" aria-label="Preview tools">
      <Select
        label="Screen"
        value={state.screen}
        placeholder={state.screen}
        options={screens.map((value) => ({ value, label: value }))}
        onChange={(screen) => void simulator.refresh(screen)}
      />
      <LanguageAndTheme {...state} offersPseudo onChange={(look) => void simulator.setLook(look)} />
      <Select
        label="Pixel format"
        value={state.pixelFormat ?? usualFormat}
        options={PIXEL_FORMATS.map((value) => ({ value, label: value }))}
        onChange={(format) => simulator.set({ pixelFormat: format === usualFormat ? undefined : format })}
      />
      <span className="tools">
        <RestartButtons
          project={project}
          onPowerCycle={() => void simulator.powerCycle()}
          onStartAfresh={() => void simulator.restart()}
        />
        <IconButton
          icon={state.isPaused ? Play : Pause}
          label={state.isPaused ? 'Resume' : 'Pause'}
          onPress={() => simulator.set({ isPaused: !state.isPaused })}
        />
        <IconButton icon={StepForward} label="Step one tick" onPress={() => simulator.step()} />
        <IconButton
          icon={Columns3}
          label="All languages side by side"
          isOn={state.showsAllLanguages}
          onPress={() => simulator.set({ showsAllLanguages: !state.showsAllLanguages })}
        />
        <IconButton
          icon={ScanLine}
          label="Show what is redrawn"
          isOn={state.showsDirty}
          onPress={() => simulator.set({ showsDirty: !state.showsDirty })}
        />
        <IconButton
          icon={Tablet}
          label="Show the device"
          isOn={state.showsDevice}
          onPress={() => simulator.set({ showsDevice: !state.showsDevice })}
        />
        <IconButton icon={Camera} label="Save a screenshot" onPress={screenshot} />
        <RecordButton />
      </span>
    </div>
  );
}

export function PreviewPanel({ isWide = false }: { isWide?: boolean }) {
  const { simulator } = useStudio();
  useEffect(() => simulator.start(), [simulator]);
  return (
    <section className={isWide ? 'preview wide' : 'preview'} aria-label="Preview">
      <div className="panel stage">
        <PreviewTools />
        <PreviewScreens />
        <Meter />
      </div>
      <PreviewControls />
    </section>
  );
}

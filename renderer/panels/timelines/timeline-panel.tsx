import { ChevronDown, Circle, Pause, Play, Plus, SkipBack, X, ZoomIn, ZoomOut } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, useState } from 'react';
import { contentOf } from '../../../schema/edits/design';
import { durationOf, isSameKey, type KeyId, keyIdsOf } from '../../../schema/edits/timelines';
import { MAX_DURATION } from '../../../schema/fields/animation';
import { timelineFields } from '../../../schema/format/timelines';
import { openTimeline } from '../../editor/shown-project';
import { Fields } from '../../fields/fields';
import { useEditor, useEditorState } from '../../studio/context';
import { Button, IconButton } from '../../ui/button';
import { NumberInput } from '../../ui/inputs';
import { Empty } from '../../ui/layout';
import { DropMenu } from '../../ui/menu';
import { Picker } from '../../ui/picker';
import { KeyProperties } from './key-properties';
import { Playhead, Ruler } from './ruler';
import { spanOf } from './time-scale';
import { askNewTimeline, timelineMenu, trackChoices } from './timeline-actions';
import { Tracks } from './tracks';
import { usePlayback } from './use-playback';

const MAX_ZOOM = 32;
const { loop, times, hold, note } = timelineFields;
const SETTINGS = { loop, times, hold, note };

function CloseButton() {
  const editor = useEditor();
  const close = () => editor.look({ showsTimelines: false, timelineName: undefined });
  return <IconButton icon={X} label="Close the timelines" onPress={close} />;
}

function PlayheadTime() {
  const editor = useEditor();
  const value = useEditorState((state) => state.playhead);
  const seek = (playhead = 0) => editor.look({ playhead });
  return (
    <NumberInput
      label="Time of the playhead"
      integer
      min={0}
      max={MAX_DURATION}
      unit="ms"
      value={value}
      onChange={seek}
    />
  );
}

function OpenTimeline({ name }: { name: string }) {
  const editor = useEditor();
  const [designPath, isRecording, timeline = {}] = useEditorState(
    (state) =>
      [state.designPath, state.isRecording, openTimeline(contentOf(state.project, state.designPath), state)] as const,
  );
  // The scale stands still while a key is dragged.
  const span = useEditorState((state) => {
    const atRest = openTimeline(contentOf(state.committedProject, state.designPath), state) ?? {};
    const fitting = spanOf(durationOf(atRest));
    return state.playhead > fitting ? spanOf(state.playhead / 1.2) : fitting;
  });
  const [chosen, setChosen] = useState<readonly KeyId[]>([]);
  const [zoom, setZoom] = useState(1);
  const [isPlaying, togglePlaying] = usePlayback();
  const { tracks = [] } = timeline;
  const keys = tracks.flatMap(keyIdsOf);
  const selected = keys.filter((key) => chosen.some((other) => isSameKey(other, key)));
  const [firstSelected, ...moreSelected] = selected;
  const keyTimes = [...new Set(keys.map(({ at }) => at))].sort((a, b) => a - b);

  const onKeyDown = (event: KeyboardEvent) => {
    if (!(event.target instanceof Element) || !event.target.matches('.ruler, .keyframe')) return;
    if (event.key === ' ') togglePlaying();
    else if (event.key === 'Escape') setChosen([]);
    else return;
    event.preventDefault();
  };

  return (
    <>
      <div className="panel-head tools">
        <DropMenu label="Timeline" sections={() => timelineMenu(editor, name)}>
          <Button look="quiet" aria-label={`Timeline: ${name}`}>
            <strong className="name">{name}</strong>
            <ChevronDown />
          </Button>
        </DropMenu>
        <IconButton icon={SkipBack} label="Go to the start" onPress={() => editor.look({ playhead: 0 })} />
        <IconButton icon={isPlaying ? Pause : Play} label={isPlaying ? 'Pause' : 'Play'} onPress={togglePlaying} />
        <PlayheadTime />
        <Button
          look="quiet"
          icon={Circle}
          aria-pressed={isRecording}
          onPress={() => editor.look({ isRecording: !isRecording })}
        >
          Record
        </Button>
        <span className="spacer" />
        <span className="roomy">
          <IconButton icon={ZoomOut} label="Show more time" isDisabled={zoom === 1} onPress={() => setZoom(zoom / 2)} />
          <IconButton
            icon={ZoomIn}
            label="Show less time"
            isDisabled={zoom === MAX_ZOOM}
            onPress={() => setZoom(zoom * 2)}
          />
        </span>
        <CloseButton />
      </div>
      <div className="timeline-body">
        <div className="timeline-scroller" data-takes-keys onKeyDown={onKeyDown}>
          <div className="timeline-sheet" style={{ '--zoom': zoom } as CSSProperties}>
            <div className="track scale">
              <div className="track-head">
                <Picker
                  label="Add a track"
                  choices={() => trackChoices(editor, (key) => setChosen([key]))}
                  trigger={
                    <Button look="quiet" icon={Plus} aria-label="Add a track">
                      Track
                    </Button>
                  }
                />
              </div>
              <Ruler span={span} keyTimes={keyTimes} />
            </div>
            <Tracks name={name} tracks={tracks} span={span} selected={selected} onSelect={setChosen} />
            {tracks.length === 0 && (
              <p className="hint">Press Record, move the playhead, and change a widget. That sets a key.</p>
            )}
            <Playhead span={span} />
          </div>
        </div>
        <div className="timeline-side scroll">
          {firstSelected ? (
            <KeyProperties
              name={name}
              tracks={tracks}
              selected={[firstSelected, ...moreSelected]}
              onSelect={setChosen}
            />
          ) : (
            <Fields
              fields={SETTINGS}
              paths={[[...designPath, 'timelines', name]]}
              except={timeline.loop === undefined && timeline.times === undefined ? ['times'] : []}
            />
          )}
        </div>
      </div>
    </>
  );
}

function NoTimeline() {
  const editor = useEditor();
  const names = useEditorState(({ project, designPath }) =>
    Object.keys(contentOf(project, designPath)?.timelines ?? {}).sort(),
  );
  const buttons = (
    <div className="tools">
      {names.map((timelineName) => (
        <Button key={timelineName} onPress={() => editor.look({ timelineName })}>
          {timelineName}
        </Button>
      ))}
      <Button icon={Plus} onPress={() => void askNewTimeline(editor)}>
        New timeline
      </Button>
    </div>
  );
  return (
    <>
      <div className="panel-head">
        <h2>Timelines</h2>
        <CloseButton />
      </div>
      <Empty title={names.length > 0 ? 'Open a timeline' : 'No timelines yet'} action={buttons}>
        It animates widgets from key to key, when an action plays it.
      </Empty>
    </>
  );
}

export function TimelinePanel() {
  const [name, design] = useEditorState((state) => [state.timelineName, state.designPath.join('/')] as const);
  return (
    <section className="panel timelines" aria-label="Timelines">
      {name === undefined ? <NoTimeline /> : <OpenTimeline key={`${design}/${name}`} name={name} />}
    </section>
  );
}

import { integer, list, reference } from '../../fields/builders';
import { defineWidget } from '../descriptor';
import { fitFields, playbackCommands, playbackEvents, playbackFields } from './fields';

export const AnimatedImage = defineWidget({
  help: 'Shows a series of pictures one after another, or plays an animated GIF or WebP file.',
  category: 'Pictures',
  fields: {
    frames: list(
      reference('image', 'A frame.'),
      'The pictures, in order. An animated file that is the only one here plays its own frames.',
      { group: 'Look' },
    ),
    ...fitFields('none'),
    frameInterval: integer('How long each frame is shown. An animated file keeps its own pace.', {
      default: 100,
      min: 1,
      max: 3_600_000,
      unit: 'ms',
      bindable: true,
      group: 'Playback',
    }),
    ...playbackFields,
  },
  events: playbackEvents,
  commands: playbackCommands,
  presets: [{ label: 'Animated image', icon: 'animation-play-outline', width: 64, height: 64 }],
});

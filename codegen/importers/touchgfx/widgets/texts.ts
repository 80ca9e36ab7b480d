import { labelOf, rotationOf } from './labels';
import type { Converters } from './widget-source';

const WIDE_TEXT_ACTIONS = {
  0: {},
  1: { wrap: 'word' },
  2: { wrap: 'word', ellipsis: 'word', mayTruncate: true },
  3: { wrap: 'word', ellipsis: 'word', mayTruncate: true },
  4: { wrap: 'character' },
  5: { wrap: 'character', ellipsis: 'character', mayTruncate: true },
  6: { wrap: 'character', ellipsis: 'character', mayTruncate: true },
} as const;

export const TEXTS: Converters = {
  TextArea: (source) => {
    const { node } = source;
    const label = labelOf(source);
    return {
      type: 'Text',
      text: label?.text.id,
      wildcards: label?.wildcards,
      color: node.color('Color'),
      lineSpacing: node.integer('LineSpacing'),
      rotation: rotationOf(node),
      autoSize: node.boolean('AutoSize') ? 'both' : 'none',
      ...node.choice('WideTextAction', WIDE_TEXT_ACTIONS, {}),
    };
  },
};

import { expect, it } from 'vitest';
import { testProject } from '../../../test/support/projects';
import { Editor } from '../../editor/editor';
import { trackChoices } from './timeline-actions';

it('offers what is most often animated first, widget by widget', () => {
  const widgets = [
    { type: 'Box', name: 'box' },
    { type: 'Slider', name: 'slider' },
  ];
  const editor = new Editor('', { project: testProject({ widgets }), sources: {}, damaged: [] });
  const labels = trackChoices(editor, () => undefined).map(({ label }) => label);
  const inOrder = ['box › X', 'box › Alpha', 'slider › X', 'slider › Value', 'box › Touchable', 'slider › Touchable'];
  expect(labels.filter((label) => inOrder.includes(label))).toEqual(inOrder);
});

import { expect, it } from 'vitest';
import { designerTests } from './driver';

const { open } = designerTests();

it("gives an instance's own text the look and wildcards of the initial one", async () => {
  const look = { typography: 'caption', alignment: 'center', wildcards: { n: { type: 'integer', sample: 7 } } };
  const caption = {
    type: 'Text',
    name: 'caption',
    width: 80,
    height: 30,
    text: { bind: 'title' },
    wildcards: { n: 1 },
  };
  const properties = { title: { type: 'text', initial: 'inside' } };
  const designer = await open({
    typographies: { body: { size: 16 }, caption: { size: 11 } },
    messages: { inside: 'Inside {n}' },
    texts: { inside: { ...look, note: 'The room.' } },
    components: { Card: { width: 80, height: 30, properties, widgets: [caption] } },
    widgets: [{ type: 'Component', name: 'card', component: 'Card' }],
  });
  await designer.layer('card').click();
  const field = designer.field('title in en');
  expect(await field.getAttribute('placeholder')).toBe('Inside {n}');
  await field.pressSequentially('Attic {n}');
  expect((await designer.saved('texts.json'))['home.card']).toEqual(look);
});

import { expect, it, onTestFinished, vi } from 'vitest';
import { Box } from '../../runtime/widgets';
import { openValidProject } from '../../schema/disk/project-folder';
import { projectFolder } from '../../test/support/projects';
import { checkFolder } from './check';

async function checked(description) {
  const folder = projectFolder(description);
  const { diagnostics, report } = await checkFolder(folder, openValidProject(folder));
  return { found: diagnostics.map(({ code, file }) => `${code} ${file}`), diagnostics, page: await report() };
}

const tooLong = {
  messages: { long: 'Far too long' },
  screens: { Other: { widgets: [{ type: 'Text', name: 'label', width: 9, height: 24, text: 'long' }] } },
};

it('reports each damaged image and video, shown or not, beside the faults of texts', async () => {
  const files = { 'assets/images/shown.png': 'x', 'assets/images/spare.png': 'x', 'assets/videos/clip.avi': 'x' };
  const { found, page } = await checked({ ...tooLong, files, widgets: [{ type: 'Image', name: 'a', image: 'shown' }] });
  expect(found).toEqual([
    'invalid-image assets/images/shown.png',
    'invalid-image assets/images/spare.png',
    'invalid-video assets/videos/clip.avi',
    'text-overflow screens/Other.json',
  ]);
  expect(page).toContain('4 errors');
});

it('reports a screen that fails as it is built, once, and goes on to the others', async () => {
  // No valid project is known to bring this about, so the engine is given a fault.
  const attach = vi.spyOn(Box.prototype, 'attach').mockImplementation((stage) => {
    if (stage) throw new Error('out of memory');
  });
  onTestFinished(() => attach.mockRestore());
  const { found, diagnostics, page } = await checked({
    ...tooLong,
    themes: { round: { styles: { Box: { type: 'Box', radius: 9 } } } },
    widgets: [{ type: 'Box', name: 'box' }],
    components: { Spare: { width: 9, height: 9, widgets: [{ type: 'Box', name: 'box' }] } },
  });
  expect(found).toEqual([
    'screen-failed components/Spare.json',
    'screen-failed screens/Home.json',
    'text-overflow screens/Other.json',
  ]);
  expect(diagnostics[1]).toMatchObject({ screen: 'Home', message: expect.stringMatching(/`Home`.*out of memory/) });
  expect(page).toMatch(/Home<\/th><td>It cannot be drawn.*\n.*Other<\/th><td><figure>/);
});

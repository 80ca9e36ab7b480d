import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { translatorsProject } from '../../../codegen/importers/touchgfx/exchange/translators-project';
import { checkTouchGfx } from '../../../codegen/tasks/touchgfx/check';
import { openTouchGfx } from '../../../codegen/tasks/touchgfx/open';
import { importTranslations } from '../../../codegen/tasks/touchgfx/texts';
import { listFiles } from '../../../schema/disk/files';
import { exportTexts } from '../../../schema/exchange/export-texts';
import { scratchFolder } from '../../support/folders';
import { CORPUS, projects } from './projects';

function copyOf(id) {
  const folder = join(CORPUS, 'projects', id);
  return scratchFolder(
    Object.fromEntries(listFiles(folder, '.').map((file) => [file, readFileSync(join(folder, file))])),
  );
}

test.each(projects)(
  '$id keeps every byte through an export and import, and its findings can be accepted',
  async ({ id, file }) => {
    const path = join(copyOf(id), file);
    const opened = await openTouchGfx(path);
    checkTouchGfx(opened).acceptAll();
    expect(checkTouchGfx(opened).diagnostics).toEqual([]);

    const { textsFile, source } = opened;
    const project = translatorsProject(opened);
    const isXml = textsFile?.file.endsWith('.xml');
    for (const extension of ['csv', 'xlsx', 'xlf', 'po']) {
      for (const [name, bytes] of (await exportTexts(project, `texts.${extension}`)).files) {
        const importing = importTranslations(opened, { file: name, bytes }, {});
        if (isXml) expect(await importing).toMatchObject({ changes: [], diagnostics: [] });
        else await expect(importing).rejects.toThrow(/cannot-write/);
      }
    }
    if (!isXml) return;
    expect(Buffer.compare(source.read(textsFile.file), textsFile.bytes)).toBe(0);

    // Change every translation that is written, and then bring the old ones back.
    const marked = structuredClone(project);
    for (const messages of Object.values(marked.translations))
      for (const key of Object.keys(messages)) if (!/^\s*(New Text\s*)?$/.test(messages[key])) messages[key] += ' é&';
    for (const wanted of [marked, project]) {
      const [[name, bytes]] = (await exportTexts(wanted, 'texts.csv')).files;
      await importTranslations(await openTouchGfx(path), { file: name, bytes }, {});
      expect(translatorsProject(await openTouchGfx(path)).translations).toEqual(wanted.translations);
    }
    expect(Buffer.from(source.read(textsFile.file)).toString()).toBe(Buffer.from(textsFile.bytes).toString());
  },
);

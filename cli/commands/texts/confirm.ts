import { Command } from 'commander';
import { counted } from '../../../schema/diagnostics/counted';
import { example, PROJECT_FOLDER_HELP, repeated, requireKnown } from '../../arguments';
import { report } from '../../report';
import { open, save } from './common';

export const confirmCommand = new Command('confirm')
  .description('record translations as up to date with their sources, so that `check` notices the next change')
  .argument('<dir>', PROJECT_FOLDER_HELP)
  .argument('[ids...]', 'only these texts')
  .option('--language <id>', 'only this language; can be repeated', repeated)
  .addHelpText('after', example('texts confirm oven home.title --language de'))
  .action(async (folder: string, ids: string[], options: { language?: string[] }, command: Command) => {
    const { messageIn, recordSource } = await import('../../../schema/messages/fingerprints');
    await report(async () => {
      const saved = await open(folder, command, options.language);
      const { project } = saved;
      const texts = Object.keys(project.texts);
      const confirmed = structuredClone(project);
      for (const id of ids) requireKnown(command, 'text', id, texts);
      const translations = (options.language ?? project.settings.languages.slice(1).map(({ id }) => id)).flatMap(
        (language) =>
          (ids.length > 0 ? ids : texts).flatMap((id) =>
            messageIn(project, language, id) === undefined ? [] : { language, id },
          ),
      );
      for (const { language, id } of translations) recordSource(confirmed, language, id);
      await save(folder, saved, confirmed);
      return { summary: `Recorded ${counted(translations.length, 'translation')} as up to date.` };
    });
  });

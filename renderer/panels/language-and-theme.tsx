import { PSEUDO_LANGUAGES } from '../../schema/format/languages';
import { themeIds } from '../../schema/format/themes';
import { useEditorState } from '../studio/context';
import { Select } from '../ui/inputs';

interface Look {
  language: string;
  theme: string;
}

const optionsOf = (ids: readonly string[]) => ids.map((id) => ({ value: id, label: id }));

interface Props extends Look {
  /** Offers the pseudo-languages even if the project does not list them. */
  offersPseudo?: boolean;
  onChange: (change: Partial<Look>) => void;
}

export function LanguageAndTheme({ language, theme, offersPseudo, onChange }: Props) {
  const languages = useEditorState(({ project }) => project.settings.languages.map(({ id }) => id));
  const themes = useEditorState(({ project }) => themeIds(project.themes));
  return (
    <>
      <Select
        label="Language"
        value={language}
        options={optionsOf([...new Set([...languages, ...(offersPseudo ? PSEUDO_LANGUAGES : [])])])}
        onChange={(id) => onChange({ language: id })}
      />
      <Select label="Theme" value={theme} options={optionsOf(themes)} onChange={(id) => onChange({ theme: id })} />
    </>
  );
}

import { XmlElement } from '@rgrove/parse-xml';
import iconv from 'iconv-lite';
import { fileError, InputError } from '../../../../schema/diagnostics/diagnostic';
import { Positions } from '../../../../schema/diagnostics/positions';
import { quoted } from '../../../../schema/diagnostics/suggest';
import { decodeText } from '../../../../schema/reading/decode-text';
import { parseXmlRoot, XML_DECLARATION } from '../../../../schema/reading/parse-xml';
import type { SourceFile } from '../source/read-application';
import type { Report } from '../source/report';
import { SourceNode } from '../source/source-node';
import {
  readFont,
  readStyle,
  type SourceText,
  type SourceTypography,
  type TextDatabase,
  withUnixLines,
} from './database';

/** TouchGFX writes UTF-8, but an editor may have saved the file in a code page, and said so. */
export function codePageOf(bytes: Uint8Array): string | undefined {
  const [, declared = 'utf-8'] = XML_DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 100))) ?? [];
  return /^utf/i.test(declared) || !iconv.encodingExists(declared) ? undefined : declared;
}

export function decodeXml({ file, bytes }: SourceFile): string {
  const codePage = codePageOf(bytes);
  return codePage === undefined ? decodeText(bytes, file) : iconv.decode(bytes, codePage);
}

/** Reads `texts.xml`, which TouchGFX writes from 4.18. */
export function readTextsXml({ file, bytes }: SourceFile, report: Report): TextDatabase {
  const text = withUnixLines(decodeXml({ file, bytes }));
  const root = parseXmlRoot(text, file);
  if (root.name !== 'TextDatabase')
    throw new InputError(fileError('not-a-touchgfx-project', file, 'it has no `TextDatabase` element'));

  const positions = new Positions(text);
  const placeOf = ({ start }: XmlElement) => ({ file, ...positions.ofOffset(start) });
  const nodeOf = (element: XmlElement) => new SourceNode(element.attributes, () => placeOf(element), report);
  const childrenOf = (parent: XmlElement, ...names: string[]) => {
    const elements = parent.children.filter((child) => child instanceof XmlElement);
    for (const other of elements.filter(({ name }) => !names.includes(name)))
      report.warn(
        'import-unsupported',
        placeOf(other),
        `the element ${quoted(other.name)} is not known, and is left out`,
      );
    return elements.filter(({ name }) => names.includes(name));
  };
  const sections = childrenOf(root, 'Languages', 'Texts', 'Typographies');
  const membersOf = (section: string, ...names: string[]) =>
    sections.filter(({ name }) => name === section).flatMap((element) => childrenOf(element, ...names));

  const readText = (element: XmlElement): SourceText => {
    const node = nodeOf(element);
    const translations = childrenOf(element, 'Translation').map((translation) => {
      const style = nodeOf(translation);
      const content = withUnixLines(translation.text);
      return [style.string('Language'), { node: style, ...readStyle(style), content }] as const;
    });
    return { node, id: node.string('Id'), ...readStyle(node), translations: new Map(translations) };
  };
  const readTypography = (element: XmlElement): SourceTypography => {
    const node = nodeOf(element);
    const settings = childrenOf(element, 'LanguageSetting').map(nodeOf);
    const languages = new Map(settings.map((setting) => [setting.string('Language'), readFont(setting)]));
    return { id: node.string('Id'), ...readFont(node), languages };
  };

  const texts = membersOf('Texts', 'Text', 'TextGroup')
    .flatMap((element) => (element.name === 'Text' ? [element] : childrenOf(element, 'Text')))
    .map(readText);
  const declared = membersOf('Languages', 'Language').map((language) => nodeOf(language).string('Id'));
  return {
    languages: [...new Set([...declared, ...texts.flatMap(({ translations }) => [...translations.keys()])])],
    typographies: membersOf('Typographies', 'Typography').map(readTypography),
    texts,
  };
}

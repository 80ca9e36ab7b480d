import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { installedPath } from '../../codegen/common/disk/installation';
import { isHidden } from '../../schema/disk/listing';

const FENCED = /^( *)```(.*)\n([^]*?)^ *```$/gm;

function readPage(file) {
  const source = readFileSync(installedPath(file), 'utf8').replaceAll('\r\n', '\n');
  const samples = [...source.matchAll(FENCED)].map(({ 1: indent, 2: language, 3: body, index }) => {
    const line = source.slice(0, index).split('\n').length;
    return { place: `${file}:${line}`, line, language, code: body.replace(new RegExp(`^${indent}`, 'gm'), '') };
  });
  return { file, samples, prose: source.replace(FENCED, '') };
}

export const PAGES = [
  'README.md',
  ...readdirSync(installedPath('docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md') && !isHidden(basename(name)))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
].map(readPage);

export const SAMPLES = PAGES.flatMap(({ samples }) => samples);

export const samplesIn = (language) => SAMPLES.filter((sample) => sample.language === language);

/** The targets of a page's links and pictures, but for those on the web. */
export function linksOf({ prose }) {
  return [...prose.replace(/`[^`]*`/g, '').matchAll(/\]\(([^)\s]+)|\b(?:src|href)="([^"]+)"|^\[[^\]]+\]: (\S+)/gm)]
    .map(([, inline, html, reference]) => inline ?? html ?? reference)
    .filter((target) => !/^[a-z]+:/.test(target));
}

/** The anchors that GitHub gives to a page's headings. */
export function anchorsOf({ prose }) {
  return [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** The files and folders of this repository that a page names in passing. */
export function sourcesNamedIn({ prose }) {
  return [
    ...prose.matchAll(/`((?:cli|codegen|electron|projects|renderer|runtime|schema|scripts|test)\/[\w./-]*)`/g),
  ].map(([, path]) => path);
}

import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { fileError, InputError } from '../diagnostics/diagnostic';
import { Positions } from '../diagnostics/positions';
import { refuseUnfinished } from './decode-text';

const MAX_LEVELS = 200;

/** Finds the encoding that an XML file declares. */
export const XML_DECLARATION = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/;

function tooDeepIn(element: XmlElement, level = 1): XmlElement | undefined {
  if (level > MAX_LEVELS) return element;
  for (const child of element.children) {
    const found = child instanceof XmlElement ? tooDeepIn(child, level + 1) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** The root element, with offsets. An entity that the file defines is refused, and never expanded. */
export function parseXmlRoot(source: string, file: string): XmlElement {
  const fail = (code: string, offset: number, message: string): never => {
    throw new InputError({ ...fileError(code, file, message), ...new Positions(source).ofOffset(offset) });
  };
  const tooDeep = (offset: number) => fail('too-deep', offset, `elements are nested more than ${MAX_LEVELS} deep`);
  refuseUnfinished(source, file);
  let root: XmlElement | null;
  try {
    // An editor may leave an empty line before the declaration, which XML does not allow.
    ({ root } = parseXml(source.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1'), { includeOffsets: true }));
  } catch (thrown) {
    // The parser has run out of stack.
    if (thrown instanceof RangeError) tooDeep(0);
    if (!(thrown instanceof XmlError)) throw thrown;
    const name = /<([\w:]+)[\s>]/.exec(source.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
    if (name !== undefined && !source.includes(`</${name}`))
      fail('syntax', source.length, `the file ends too early: expected \`</${name}>\``);
    return fail('syntax', thrown.pos, `this is not valid XML: ${thrown.message.replace(/ \(line \d[^]*/, '')}`);
  }
  if (!root) return fail('syntax', 0, 'this is not valid XML: it has no element');
  const deepest = tooDeepIn(root);
  return deepest ? tooDeep(deepest.start) : root;
}

import type { AssetFile } from '../../schema/format/assets';
import type { FontSubset } from './fonts/subset-font';
import type { Conversion } from './images/convert-image';

/** How to make one file below `generated/assets`. Equal plans give equal files. */
export type AssetPlan = { readonly file: string } & (
  | {
      readonly kind: 'image';
      readonly source: AssetFile;
      readonly conversion: Conversion;
      /** The project's fonts, for the text of an SVG file. */
      readonly fonts?: readonly AssetFile[];
    }
  | { readonly kind: 'font'; readonly source: AssetFile; readonly subset?: FontSubset }
  | { readonly kind: 'builtInFont'; readonly family: string; readonly weight: number; readonly subset?: FontSubset }
  | { readonly kind: 'icons'; readonly codePoints: readonly number[] }
  | { readonly kind: 'harfBuzz' }
  | { readonly kind: 'video'; readonly source: AssetFile }
);

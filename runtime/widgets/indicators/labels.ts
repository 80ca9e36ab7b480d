import { decimalPlaces } from '../../core/decimal';
import type { Color, TextId } from '../../core/project-types';
import type { Resources } from '../../core/resources';
import type { Canvas } from '../../graphics/canvas';
import type { TextSource, WildcardDefinition, WildcardValue } from '../../text/definitions';
import { drawText, type TextBox, type TextLayout } from '../../text/layout';
import type { ShownText } from '../../text/shown-text';

export interface LabelFormat {
  readonly typography?: string;
  /** Its first wildcard takes the value. */
  readonly text?: TextId;
}

export interface ReadoutProps {
  readout: 'none' | 'value' | 'percent';
  typography?: string;
  decimals: number;
  /** Its first wildcard takes the number. */
  text?: TextId;
  textColor: Color;
  textX: number;
  textY: number;
}

export const READOUT_DEFAULTS: ReadoutProps = { readout: 'none', decimals: 0, textColor: 'text', textX: 0, textY: 0 };

/** A text with its place in a widget. */
export type Label = ShownText & { readonly x: number; readonly y: number };

/** A widget makes its labels anew when anything changes, so drawing one again need not look its layout up. */
const layouts = /* @__PURE__ */ new WeakMap<Label, TextLayout>();

/** An interval is taken to this many digits; the rest is noise. */
const ROUND_DIGITS = 7;
const MAX_DECIMALS = 20;
const OVERHANG = 16;
const UNBOUNDED: TextBox = { width: 32767, height: 32767 };

/** A binding is not held to the range of the property. */
const withinLimits = (decimals: number): number => Math.min(Math.max(Math.round(decimals), 0), MAX_DECIMALS) || 0;

/** `written`, alone or within a text. A wildcard of the type `rawType` takes `raw`, and writes it in its own way. */
export function sourceOf(
  resources: Resources,
  { text, typography }: LabelFormat,
  written: string,
  rawType: WildcardDefinition['type'],
  raw: WildcardValue,
): TextSource {
  if (text === undefined) return { literal: written, typography };
  const [first] = Object.entries(resources.texts.wildcardsOf(text) ?? {});
  return { text, wildcards: first && { [first[0]]: first[1].type === rawType ? raw : written } };
}

export function numberSource(resources: Resources, format: LabelFormat, value: number, decimals: number): TextSource {
  return sourceOf(
    resources,
    format,
    resources.texts.formatNumber(value, { decimals: withinLimits(decimals) }),
    'number',
    value,
  );
}

/** What a readout says at `value`, which is `share` of the way from the least to the greatest. */
export function readoutSource(resources: Resources, props: ReadoutProps, value: number, share: number): TextSource {
  const { readout, text, typography } = props;
  const decimals = withinLimits(props.decimals);
  if (readout !== 'percent') return numberSource(resources, props, value, decimals);
  // Rounded down, so that 100% means done.
  const unit = Number(`1e${decimals}`);
  const percent = Number.isNaN(value) ? NaN : Math.floor(share * 100 * unit + 1e-6) / unit;
  if (text !== undefined) return numberSource(resources, props, percent, decimals);
  const { texts } = resources;
  // The sign follows the number in the direction of the language.
  return {
    literal: texts.formatPercent(percent, { decimals }),
    typography,
    direction: texts.isRightToLeft ? 'rtl' : 'ltr',
  };
}

/** For `check`: a readout at both ends of its range. A wildcard that takes the number can take any in between. */
export function readoutTexts(
  props: ReadoutProps & { readonly min: number; readonly max: number },
  at: (value: number) => Label,
): ShownText[] {
  if (props.readout === 'none') return [];
  const range = props.readout === 'percent' ? { min: 0, max: 100 } : { min: props.min, max: props.max };
  return [props.min, props.max].map(at).map((label) => {
    const [first] = Object.entries(('wildcards' in label && label.wildcards) || {});
    return typeof first?.[1] === 'number' ? { ...label, ranges: { [first[0]]: range } } : label;
  });
}

/** A box that holds `source` exactly. */
export function boxAround(resources: Resources, source: TextSource, rotation: 0 | 90 | 180 | 270 = 0): TextBox {
  const { width = 0, height = 0 } = resources.texts.layout(source, UNBOUNDED) ?? {};
  return rotation % 180 === 0 ? { width, height, rotation } : { width: height, height: width, rotation };
}

/** For `check`: a label in a box that was made for it. The box clips nothing, so letters may overhang it. */
export function asMeasured(label: Label): ShownText {
  const { box, x, y } = label;
  const wider = {
    ...box,
    width: box.width + 2 * OVERHANG,
    height: box.height + 2 * OVERHANG,
    verticalAlignment: 'middle',
  } as const;
  return { ...label, exact: true, alignment: 'center', box: wider, x: x - OVERHANG, y: y - OVERHANG };
}

export function centeredLabel(source: TextSource, box: TextBox, x: number, y: number): Label {
  return { ...source, box, x: Math.round(x - box.width / 2), y: Math.round(y - box.height / 2) };
}

export function layoutOf(resources: Resources, label: Label): TextLayout | undefined {
  const layout = layouts.get(label) ?? resources.texts.layout(label, label.box);
  if (layout) layouts.set(label, layout);
  return layout;
}

export function drawLabel(canvas: Canvas, resources: Resources, label: Label, color: number): void {
  const layout = layoutOf(resources, label);
  if (layout) drawText(canvas, layout, label.x, label.y, color);
}

/**
 * The decimals that write the multiples of `interval` exactly. One that is not round, such as a third, is cut short:
 * after `usual` decimals, or as late as it takes to tell its multiples apart.
 */
export function decimalsOf(interval: number, usual: number): number {
  if (interval === 0 || !Number.isFinite(interval)) return 0;
  const exact = decimalPlaces(Number(interval.toPrecision(ROUND_DIGITS)));
  const firstDigit = decimalPlaces(Number(interval.toPrecision(1)));
  return exact <= Math.max(usual, firstDigit + 2) ? exact : Math.max(usual, firstDigit + 1);
}

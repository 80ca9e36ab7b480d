import { encode } from 'uqr';
import type { Color } from '../../core/project-types';
import { Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { alphaOf } from '../../graphics/color';
import { type Rect, setRect } from '../../graphics/rect';
import { clamp } from '../shared/numbers';

export interface QrCodeProps extends WidgetProps {
  content: string;
  errorCorrection: 'L' | 'M' | 'Q' | 'H';
  minVersion: number;
  /** The least margin, in squares. */
  quietZone: number;
  color: Color;
  backgroundColor: Color;
}

const LAST_VERSION = 40;
const WIDEST_QUIET_ZONE = 64;
const ENCODED = ['content', 'errorCorrection', 'minVersion', 'quietZone', 'width', 'height'];

/** A QR code, as large as the widget allows with whole pixels for its squares. */
export class QrCode extends Widget<QrCodeProps> {
  /** @internal */
  static get defaults(): QrCodeProps {
    return {
      ...WIDGET_DEFAULTS,
      content: '',
      errorCorrection: 'M',
      minVersion: 1,
      quietZone: 4,
      color: '#000000',
      backgroundColor: '#ffffff',
    };
  }

  /** With the quiet zone; empty where there is no code to show. */
  private rows: readonly (readonly boolean[])[] | undefined;

  constructor(props: Partial<QrCodeProps> = {}) {
    super(QrCode.defaults, props);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { width, height, color, backgroundColor } = this.props;
    canvas.fillRect(0, 0, width, height, this.resolveColor(backgroundColor));
    const rows = (this.rows ??= this.encode());
    const square = Math.floor(Math.min(width, height) / rows.length);
    const left = (width - square * rows.length) >> 1;
    const top = (height - square * rows.length) >> 1;
    const ink = this.resolveColor(color);
    rows.forEach((row, y) => {
      for (let start = row.indexOf(true); start >= 0;) {
        let end = start;
        while (row[end]) end++;
        canvas.fillRect(left + start * square, top + y * square, (end - start) * square, square, ink);
        start = row.indexOf(true, end);
      }
    });
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    setRect(out, 0, 0, this.props.width, this.props.height);
    return alphaOf(this.resolveColor(this.props.backgroundColor)) === 255;
  }

  /** @internal */
  protected override changed(changes: Partial<QrCodeProps>): void {
    if (ENCODED.some((key) => key in changes)) this.rows = undefined;
  }

  /** A part of a code would only mislead, so one that cannot be shown whole is reported and left out. */
  private encode(): boolean[][] {
    const { content, errorCorrection, width, height } = this.props;
    const minVersion = clamp(Math.round(this.props.minVersion), 1, LAST_VERSION);
    const quietZone = clamp(Math.round(this.props.quietZone), 0, WIDEST_QUIET_ZONE);
    if (content === '') return [];
    let fault: string;
    try {
      const { size, data } = encode(content, { ecc: errorCorrection, minVersion, border: quietZone });
      if (size <= Math.min(width, height)) return data;
      fault = `the QR code needs ${size}x${size} pixels, and the widget is ${width}x${height}`;
    } catch {
      fault = `${content.length} characters are too many for a QR code`;
    }
    this.stage?.reportError(new Error(fault), this);
    return [];
  }
}

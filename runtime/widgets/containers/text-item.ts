import type { Color } from '../../core/project-types';
import { Widget, WIDGET_DEFAULTS } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { dim, inkOn, veil } from '../shared/look';
import { drawRow, type RowContent } from '../shared/row';

export interface TextItemLook {
  readonly content: RowContent | undefined;
  readonly textColor: Color;
  /** With a fill, the text takes a colour that suits it. */
  readonly fill?: Color;
  readonly radius?: number;
  readonly centered?: boolean;
  readonly enabled: boolean;
}

/** The item of a list that has no component for its items. */
export class TextItem extends Widget {
  private look: TextItemLook | undefined;

  constructor() {
    super(WIDGET_DEFAULTS, {});
  }

  show(look: TextItemLook): void {
    this.look = look;
    this.invalidate();
  }

  override drawOver(canvas: Canvas): void {
    if (this.look?.enabled === false || this.look?.content?.enabled === false) veil(this, canvas);
  }

  override draw(canvas: Canvas): void {
    if (!this.look?.content) return;
    const { content, textColor, fill, radius = 0, centered, enabled } = this.look;
    const { width, height } = this.props;
    if (!enabled || content.enabled === false) dim(canvas);
    if (fill !== undefined) canvas.fillRoundedRect(0, 0, width, height, radius, this.resolveColor(fill));
    drawRow(
      this,
      canvas,
      content,
      { width, height, centered },
      fill === undefined ? this.resolveColor(textColor) : inkOn(this, fill),
    );
  }
}

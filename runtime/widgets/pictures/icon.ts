import type { Color, IconId } from '../../core/project-types';
import { Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { drawIcon } from '../../text/glyphs';

export interface IconProps extends WidgetProps {
  icon?: IconId;
  color: Color;
}

/** A built-in icon, as large as the widget allows. */
export class Icon extends Widget<IconProps> {
  /** @internal */
  static get defaults(): IconProps {
    return { ...WIDGET_DEFAULTS, color: 'text' };
  }

  constructor(props: Partial<IconProps> = {}) {
    super(Icon.defaults, props);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { width, height, icon, color } = this.props;
    const glyph = icon === undefined ? undefined : this.stage?.resources.icon(icon, this.mirrored);
    const size = Math.min(width, height);
    if (glyph) drawIcon(canvas, glyph, (width - size) >> 1, (height - size) >> 1, size, this.resolveColor(color));
  }
}

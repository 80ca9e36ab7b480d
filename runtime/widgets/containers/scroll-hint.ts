import type { Animation } from '../../core/animation/animation';
import type { Color } from '../../core/project-types';
import type { Widget } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { withAlpha } from '../../graphics/color';
import { colorIn } from '../shared/look';
import { clamp } from '../shared/numbers';
import type { Scroller } from './scroller';

export interface ScrollbarLook {
  scrollbars: 'whileScrolling' | 'always' | 'never';
  scrollbarColor: Color;
  scrollbarWidth: number;
}

const MARGIN = 2;
const SHORTEST = 16;
const FADING = { delay: 500, duration: 250, easing: 'linear' } as const;

/** The thin bars that show how far a widget is scrolled. They take no input. */
export class ScrollHint {
  private alpha = 0;
  private fading: Animation | undefined;

  constructor(private readonly widget: Widget) {}

  /** Shows the bars until `rest`. */
  wake(): void {
    this.fading?.cancel();
    if (this.alpha < 255) this.widget.invalidate();
    this.alpha = 255;
  }

  rest({ scrollbars, scrollbarWidth }: ScrollbarLook): void {
    const { widget } = this;
    this.fading?.cancel();
    if (scrollbars !== 'whileScrolling' || this.alpha === 0) return;
    this.fading = widget.activities.animate(widget.stage?.clock, [], FADING, () => (progress) => {
      const { width, height } = widget.props;
      const strip = scrollbarWidth + MARGIN;
      this.alpha = Math.round(255 * (1 - progress));
      widget.invalidateArea(widget.mirrored ? 0 : width - strip, 0, strip, height);
      widget.invalidateArea(0, height - strip, width, strip);
    });
  }

  draw(canvas: Canvas, look: ScrollbarLook, scroller: Scroller, vertical: boolean, padding = 0): void {
    const { width, height } = this.widget.props;
    const inset = MARGIN + padding;
    const { scrollbars, scrollbarColor, scrollbarWidth: thickness } = look;
    const alpha = scrollbars === 'always' ? 255 : scrollbars === 'never' ? 0 : this.alpha;
    const range = scroller.max - scroller.min;
    if (alpha === 0 || range <= 0 || range === Infinity) return;
    const view = vertical ? height : width;
    const track = view - 2 * inset;
    const length = clamp(Math.round((track * view) / (view + range)), Math.min(SHORTEST, track), track);
    const start = inset + Math.round(((scroller.inRange - scroller.min) / range) * (track - length));
    const color = withAlpha(colorIn(this.widget, scrollbarColor), alpha);
    const { mirrored } = this.widget;
    if (vertical)
      canvas.fillRoundedRect(
        mirrored ? MARGIN : width - MARGIN - thickness,
        start,
        thickness,
        length,
        thickness,
        color,
      );
    else
      canvas.fillRoundedRect(
        mirrored ? width - start - length : start,
        height - MARGIN - thickness,
        length,
        thickness,
        thickness,
        color,
      );
  }
}

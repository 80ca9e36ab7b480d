import { ticksIn } from '../../core/clock';
import type { ImageId } from '../../core/project-types';
import { WIDGET_DEFAULTS } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Rect } from '../../graphics/rect';
import { drawFitted, solidPartOfFitted } from './fit';
import { FramePlayer, PLAYBACK_DEFAULTS, type PlaybackProps } from './frame-player';

export interface AnimatedImageProps extends PlaybackProps {
  frames?: readonly ImageId[];
  /** Milliseconds for each frame. */
  frameInterval: number;
}

/** Shows a series of pictures one after another. */
export class AnimatedImage extends FramePlayer<AnimatedImageProps> {
  /** @internal */
  static get defaults(): AnimatedImageProps {
    return { ...WIDGET_DEFAULTS, ...PLAYBACK_DEFAULTS, fit: 'none', frameInterval: 100 };
  }

  constructor(props: Partial<AnimatedImageProps> = {}) {
    super(AnimatedImage.defaults, props);
  }

  get frameCount(): number {
    return this.props.frames?.length ?? 0;
  }

  /** @internal */
  protected get ticksPerFrame(): number {
    return ticksIn(this.props.frameInterval);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const bitmap = this.resolveImage(this.props.frames?.[this.sourceIndex]);
    if (bitmap) drawFitted(canvas, bitmap, this.props, this.props.fit, this.props.smooth);
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    const bitmap = this.resolveImage(this.props.frames?.[this.sourceIndex]);
    return bitmap !== undefined && solidPartOfFitted(out, bitmap, bitmap.solid, this.props, this.props.fit);
  }
}

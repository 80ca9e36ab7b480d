import { TICKS_PER_SECOND, ticksIn } from '../../core/clock';
import type { ImageId } from '../../core/project-types';
import { WIDGET_DEFAULTS } from '../../core/widget';
import type { AnimationFrame, Bitmap } from '../../graphics/bitmap';
import type { Canvas } from '../../graphics/canvas';
import type { Rect } from '../../graphics/rect';
import { drawFitted, solidPartOfFitted } from './fit';
import { FramePlayer, PLAYBACK_DEFAULTS, type PlaybackProps } from './frame-player';

export interface AnimatedImageProps extends PlaybackProps {
  /** An animated GIF or WebP file that is the only one plays its own frames, at its own pace. */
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
    return (this.framesOfFile ?? this.props.frames)?.length ?? 0;
  }

  /** @internal */
  protected get ticksPerFrame(): number {
    const duration = this.framesOfFile?.[this.sourceIndex]?.duration;
    return duration === undefined ? ticksIn(this.props.frameInterval) : (duration * TICKS_PER_SECOND) / 1000;
  }

  private get framesOfFile(): readonly AnimationFrame[] | undefined {
    const { frames } = this.props;
    return frames?.length === 1 ? this.resolveImage(frames[0])?.$frames : undefined;
  }

  private get shownBitmap(): Bitmap | undefined {
    return this.framesOfFile?.[this.sourceIndex]?.bitmap ?? this.resolveImage(this.props.frames?.[this.sourceIndex]);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const bitmap = this.shownBitmap;
    if (bitmap) drawFitted(canvas, bitmap, this.props, this.props.fit, this.props.smooth);
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    const bitmap = this.shownBitmap;
    return bitmap !== undefined && solidPartOfFitted(out, bitmap, bitmap.solid, this.props, this.props.fit);
  }
}

import { decode as decodeJpeg } from 'jpeg-js';
import { TICKS_PER_SECOND } from '../../core/clock';
import type { VideoId } from '../../core/project-types';
import { WIDGET_DEFAULTS } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Rect } from '../../graphics/rect';
import type { Surface } from '../../graphics/surface';
import { expandRange } from '../../video/color-range';
import type { VideoClip } from '../../video/video-file';
import { drawFitted, place } from './fit';
import { FramePlayer, PLAYBACK_DEFAULTS, type PlaybackProps } from './frame-player';

export interface VideoProps extends PlaybackProps {
  video?: VideoId;
}

/** Plays Motion JPEG. A frame is decoded only when it is drawn, so a slow device leaves some out and keeps time. */
export class Video extends FramePlayer<VideoProps> {
  /** @internal */
  static get defaults(): VideoProps {
    return { ...WIDGET_DEFAULTS, ...PLAYBACK_DEFAULTS, fit: 'contain' };
  }

  private picture: Surface | undefined;
  /** The frame that was last decoded into `picture`, or that failed to be. */
  private decoded: Uint8Array | undefined;
  private hasReportedDamage = false;

  constructor(props: Partial<VideoProps> = {}) {
    super(Video.defaults, props);
  }

  get frameCount(): number {
    return this.clip?.frames.length ?? 0;
  }

  /** The length in milliseconds; 0 until the video is loaded. */
  get duration(): number {
    return (this.frameCount * (this.clip?.microsecondsPerFrame ?? 0)) / 1000;
  }

  /** @internal */
  protected get ticksPerFrame(): number {
    return ((this.clip?.microsecondsPerFrame ?? 1e6) * TICKS_PER_SECOND) / 1e6;
  }

  private get clip(): VideoClip | undefined {
    const { video } = this.props;
    return video === undefined ? undefined : this.stage?.resources.video(video);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { clip } = this;
    const frame = clip?.frames[this.sourceIndex];
    if (!clip || !frame) return;
    if (this.picture?.width !== clip.width || this.picture.height !== clip.height) this.release();
    this.picture ??= canvas.createSurface(clip.width, clip.height);
    if (frame !== this.decoded) this.decode(frame, this.picture);
    drawFitted(canvas, this.picture, this.props, this.props.fit, this.props.smooth);
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    const { clip } = this;
    if (clip) place(out, clip, this.props, this.props.fit);
    return clip !== undefined;
  }

  /** @internal */
  protected override changed(changes: Partial<VideoProps>): void {
    if (!this.stage || 'video' in changes) this.release();
    if ('video' in changes && !('frame' in changes)) this.set({ frame: 0 });
    super.changed(changes);
  }

  /** A damaged frame leaves the one before it showing. */
  private decode(frame: Uint8Array, into: Surface): void {
    this.decoded = frame;
    try {
      const { data } = decodeJpeg(frame, { useTArray: true });
      if (this.clip?.hasLimitedRange) expandRange(data);
      into.setRgba(data);
    } catch (cause) {
      if (this.hasReportedDamage) return;
      this.hasReportedDamage = true;
      const message = `frame ${this.sourceIndex + 1} of the video \`${this.props.video ?? ''}\` is damaged`;
      this.stage?.reportError(new Error(message, { cause }), this);
    }
  }

  private release(): void {
    this.picture?.dispose();
    this.picture = this.decoded = undefined;
    this.hasReportedDamage = false;
  }
}

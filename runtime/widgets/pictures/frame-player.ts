import { TICKS_PER_SECOND } from '../../core/clock';
import type { Cancel } from '../../core/listeners';
import { Widget, type WidgetProps } from '../../core/widget';
import type { FitProps } from './fit';

export interface PlaybackProps extends WidgetProps, FitProps {
  playing: boolean;
  loop: boolean;
  reverse: boolean;
  /** Counted from 0 in the order of playing. */
  frame: number;
}

export interface PlaybackEvents {
  end: undefined;
  playingChange: boolean;
}

export const PLAYBACK_DEFAULTS = { smooth: true, playing: true, loop: true, reverse: false, frame: 0 };

// Keeps a frame of exactly three ticks from waiting for a fourth through rounding.
const SLACK = 1e-3;

/** A widget that steps through frames in time. */
export abstract class FramePlayer<Props extends PlaybackProps> extends Widget<Props, PlaybackEvents> {
  private cancelStep: Cancel | undefined;
  /** The ticks by which the current frame came late; frames need not last whole ticks. */
  private lateness = 0;
  private hasEnded = false;

  /** 0 while there is nothing to play. */
  abstract get frameCount(): number;

  /** Plays on; from the start if it has ended. */
  play(): void {
    this.setPlaying(true);
  }

  pause(): void {
    this.setPlaying(false);
  }

  /** Stops, and shows the first frame. */
  stop(): void {
    this.update({ frame: 0 });
    this.setPlaying(false);
  }

  /** @internal */
  protected abstract get ticksPerFrame(): number;

  /** @internal The place in the source of the frame to show. */
  protected get sourceIndex(): number {
    const last = this.frameCount - 1;
    const frame = Math.min(Math.max(Math.floor(this.props.frame), 0), last);
    return this.props.reverse ? last - frame : frame;
  }

  /** @internal */
  protected override changed(changes: Partial<Props>): void {
    const rewinds = this.hasEnded && this.props.playing && !('frame' in changes);
    if (this.props.playing || 'frame' in changes) this.hasEnded = false;
    if (rewinds) this.update({ frame: 0 });
    const runs = this.stage !== undefined && this.props.playing && this.frameCount > 0;
    if (!runs || 'frame' in changes) {
      this.cancelStep?.();
      this.cancelStep = undefined;
    }
    if (runs) this.schedule();
  }

  private update(changes: Partial<PlaybackProps>): void {
    this.set(changes as Partial<Props>);
  }

  private setPlaying(playing: boolean): void {
    if (playing === this.props.playing) return;
    this.update({ playing });
    this.emit('playingChange', playing);
  }

  private schedule(): void {
    if (this.cancelStep) return;
    const ticks = Math.max(Math.ceil(this.ticksPerFrame - this.lateness - SLACK), 1);
    this.cancelStep = this.after((ticks * 1000) / TICKS_PER_SECOND, () => {
      this.cancelStep = undefined;
      const frames = Math.floor((this.lateness + ticks + SLACK) / this.ticksPerFrame);
      this.lateness += ticks - frames * this.ticksPerFrame;
      this.advance(frames);
    });
  }

  private advance(frames: number): void {
    const { frameCount } = this;
    if (frameCount === 0) return;
    const next = Math.floor(this.props.frame) + frames;
    if (next < frameCount || this.props.loop) {
      this.update({ frame: next % frameCount });
      this.schedule();
    } else {
      this.update({ frame: frameCount - 1, playing: false });
      this.hasEnded = true;
      this.emit('playingChange', false);
    }
    if (next >= frameCount) this.emit('end', undefined);
  }
}

import { easingOf, ticksToMilliseconds } from '../source/motion';
import type { SourceNode } from '../source/source-node';
import { type Converted, type Converters, imageOf, textOf, type WidgetSource } from './widget-source';

const HANDS = { HourClockHand: 'hourHand', MinuteClockHand: 'minuteHand', SecondClockHand: 'secondHand' } as const;

type Hands = Pick<Converted<'AnalogClock'>, (typeof HANDS)[keyof typeof HANDS] | 'hourHandOnTop'>;

function timeOf(node: SourceNode) {
  return {
    hour: node.integer('InitialHour') % 24,
    minute: node.integer('InitialMinute') % 60,
    second: node.integer('InitialSecond') % 60,
  };
}

function handsOf({ node, images }: WidgetSource): Hands {
  const hands: Hands = { hourHand: { visible: false }, minuteHand: { visible: false }, secondHand: { visible: false } };
  for (const hand of node.children('ClockHands')) {
    const pivotX = hand.integer('RotationCenterX');
    const pivotY = hand.integer('RotationCenterY');
    const image = images.use(hand, 'FileNameHandImage', { width: 2 * pivotX, height: pivotY });
    const creeps = [hand.boolean('HourHandMinuteCorrection'), hand.boolean('MinuteHandSecondCorrection')].includes(
      true,
    );
    const which = hand.choice('Type', HANDS, undefined);
    if (!which || !image) continue;
    hands[which] = { image: image.id, pivotX, pivotY, creeps };
    // They are listed from front to back.
    hands.hourHandOnTop ??= which !== 'secondHand';
  }
  return hands;
}

export const CLOCKS: Converters = {
  AnalogClock: (source) => {
    const { node } = source;
    const face = imageOf(source, 'FileNameBackground');
    const motion = { duration: ticksToMilliseconds(node.integer('Duration')), easing: easingOf(node) };
    // Hands look the same either way.
    node.ignore('UseAmPm');
    return {
      type: 'AnalogClock',
      ...timeOf(node),
      ...(node.boolean('UseAnimation') && motion),
      centerX: node.integer('RotationCenterX'),
      centerY: node.integer('RotationCenterY'),
      ...(face ? { faceImage: face.id } : { color: 'transparent', borderColor: 'transparent', marks: 'none' }),
      ...handsOf(source),
    };
  },

  DigitalClock: (source) => {
    const { node } = source;
    return {
      type: 'DigitalClock',
      ...timeOf(node),
      hours: node.boolean('UseAmPm') ? 12 : 24,
      showSeconds: node.boolean('DisplaySeconds'),
      leadingZero: node.boolean('DisplayLeadingZeroForHourIndicator'),
      text: textOf(source, { type: 'string' })?.id,
      color: node.color('TextColor'),
      verticalAlignment: 'top',
    };
  },
};

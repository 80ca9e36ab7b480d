export { AnalogClock, type AnalogClockProps, type ClockHand } from './analog-clock';
export { DigitalClock, type DigitalClockProps } from './digital-clock';
export { Gauge, type GaugeProps } from './gauge';
export { Graph, type GraphPoint } from './graph/graph';
export type { GraphAxis, GraphPlot, GraphProps } from './graph/props';
export { ProgressBar, type ProgressBarProps } from './progress-bar';
export { ProgressLine, type ProgressLineProps } from './progress-line';
export type { Zone } from './value-indicator';

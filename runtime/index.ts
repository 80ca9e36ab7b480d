// The engine as generated code and its users see it. What is exported here has to keep working in every later release.
export type { Animation, AnimationOptions } from './core/animation/animation';
export type { Easing } from './core/animation/easing';
export type { AppControls, GoToOptions } from './core/app-controls';
export { type AppDefinition, defineAppLayer, defineScreen } from './core/app-definition';
export { AppError } from './core/app-error';
export { Application, type StartOptions } from './core/application';
export { type AssetLoader, Assets } from './core/assets';
export { calc } from './core/calc';
export { Component, type ComponentProps, type ItemTemplate } from './core/component';
export type { Display, Panel, Rotation } from './core/display';
export { DrawingContext, type DrawMode } from './core/drawing-context';
export type { Direction } from './core/input/input';
export type { Cancel } from './core/listeners';
export { Model } from './core/model';
export { ParentWidget } from './core/parent-widget';
export { definePersistence } from './core/persistence/persistence';
export type { StateStorage } from './core/persistence/storage';
export { Presenter } from './core/presenter';
export type {
  Color,
  IconId,
  ImageId,
  LanguageId,
  ListItem,
  ProjectTypes,
  ScreenId,
  StyleId,
  TextId,
  ThemeId,
  VariableId,
  VideoId,
} from './core/project-types';
export { drawChildren, drawWidget, snapshot } from './core/renderer';
export type { ResourceDefinitions } from './core/resources';
export { View, type ViewContext } from './core/view';
export { type PointerInput, Widget, WIDGET_DEFAULTS, type WidgetProps } from './core/widget';
export * from './devices';
export { Bitmap } from './graphics/bitmap';
export { BitmapPainter, type BitmapStyle } from './graphics/bitmap-painter';
export { Canvas } from './graphics/canvas';
export type { Argb } from './graphics/color';
export { type ColorStop, LinearGradient, RadialGradient } from './graphics/gradient';
export { type Paint, PixelPainter } from './graphics/painter';
export { Path } from './graphics/path';
export type { PixelFormat } from './graphics/pixel-format';
export type { Point, Rect } from './graphics/rect';
export type { StrokeStyle } from './graphics/stroke';
export { Surface } from './graphics/surface';
export { Transform } from './graphics/transform';
export { assetsAt, startInBrowser } from './platform/browser/browser';
export { Headless } from './platform/headless/headless';
export { assetsIn, type OpenDevice } from './platform/linux/linux';
/** @internal For the program that a Linux build starts with. */
export { runOnLinux } from './platform/linux/linux';
export * from './widgets';

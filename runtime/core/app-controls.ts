import type { Easing } from './animation/easing';
import type { Rotation } from './display';
import type { Direction } from './input/input';
import type { LanguageId, ScreenId, ThemeId } from './project-types';

/** How the screen changes. */
export interface GoToOptions {
  /** `none` by default. */
  readonly transition?: 'none' | 'slide' | 'cover' | 'wipe' | 'block' | 'fade';
  /** The way in which the new screen, or the edge of a wipe, moves; `left` by default. */
  readonly direction?: Direction;
  /** In milliseconds; 300 by default. */
  readonly duration?: number;
  /** `cubicOut` by default, and `linear` for `block`. */
  readonly easing?: Easing;
  /** False keeps `goBack` from returning to the screen that is left. */
  readonly remember?: boolean;
}

/** What views, presenters and components can ask of the application. Later releases may add members. */
export interface AppControls {
  readonly screen: ScreenId;
  readonly language: LanguageId;
  readonly theme: ThemeId;
  readonly rotation: Rotation;
  readonly canGoBack: boolean;
  /** Changes screen with the next tick, or as soon after as its images are loaded and any transition is over. */
  goTo(screen: ScreenId, options?: GoToOptions): void;
  /** Returns to the screen before, if there is one, with the transition that left it in reverse. */
  goBack(): void;
  setLanguage(language: LanguageId): void;
  setTheme(theme: ThemeId): void;
  /** Turns the screens on the panel. A quarter turn swaps their width and height, and moves no widget. */
  setRotation(rotation: Rotation): void;
}

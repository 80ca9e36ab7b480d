import type { DisplayDefinition } from './display';
import type { InputSettings } from './input/input';
import type { Model } from './model';
import type { PersistenceDefinition } from './persistence/persistence';
import { Presenter } from './presenter';
import type { ResourceDefinitions } from './resources';
import type { View, ViewContext } from './view';

/** A screen, as `defineScreen` gives it. */
export interface ScreenDefinition<M extends Model = Model> {
  /** @internal Loaded before the screen is shown. */
  readonly images: readonly string[];
  /** @internal */
  create(context: ViewContext<M>): { view: View; presenter: Presenter };
}

/** All that makes an app. Generated code exports one, and a platform starts it. */
export interface AppDefinition<M extends Model = Model> {
  readonly name: string;
  readonly display: DisplayDefinition;
  readonly input?: Partial<InputSettings>;
  readonly start: { readonly screen: string; readonly language: string; readonly theme: string };
  readonly resources: ResourceDefinitions;
  readonly screens: Readonly<Record<string, ScreenDefinition<M>>>;
  /** What lies above every screen, from `defineAppLayer`. */
  readonly appLayer?: ScreenDefinition<M>;
  /** What outlives a restart, from `definePersistence`. */
  readonly persistence?: PersistenceDefinition;
  createModel(): M;
}

/** For generated code: pairs a view with its presenter, and names the images to load before it is shown. */
export function defineScreen<M extends Model, V extends View>(
  ViewClass: new (context: ViewContext<M>) => V,
  PresenterClass: new (view: V, context: ViewContext<M>) => Presenter,
  images: readonly string[] = [],
): ScreenDefinition<M> {
  return {
    images,
    create(context) {
      const view = new ViewClass(context);
      return { view, presenter: new PresenterClass(view, context) };
    },
  };
}

/** For generated code: the view of the app layer, and the images that it needs above every screen. */
export function defineAppLayer<M extends Model>(
  ViewClass: new (context: ViewContext<M>) => View,
  images: readonly string[] = [],
): ScreenDefinition<M> {
  return defineScreen(ViewClass, Presenter, images);
}

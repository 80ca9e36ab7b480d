/** What errors call the app layer. No screen can have this name. */
export const APP_LAYER = 'app.json';

/** Something that user code threw, or an asset that failed to load, with where it happened. */
export class AppError extends Error {
  /** `app.json` for the app layer. */
  readonly screen: string;
  /** Its name, where the error belongs to one. */
  readonly widget: string | undefined;

  /** @internal */
  constructor(cause: unknown, screen: string, widget?: string) {
    const design = screen === APP_LAYER ? 'the app layer' : `screen \`${screen}\``;
    const place = `${design}${widget ? `, widget \`${widget}\`` : ''}`;
    super(`${place}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    this.screen = screen;
    this.widget = widget;
  }
}

/** Something that user code threw, or an asset that failed to load, with where it happened. */
export class AppError extends Error {
  readonly screen: string;
  /** Its name, where the error belongs to one. */
  readonly widget: string | undefined;

  /** @internal */
  constructor(cause: unknown, screen: string, widget?: string) {
    const place = `screen \`${screen}\`${widget ? `, widget \`${widget}\`` : ''}`;
    super(`${place}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    this.screen = screen;
    this.widget = widget;
  }
}

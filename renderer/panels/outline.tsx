import type { Rect, Size } from '../../runtime/graphics/rect';

/** A frame over a picture of a screen, at whatever scale that is shown. */
export function Outline({ rect, size, className }: { rect: Rect; size: Size; className: string }) {
  const percent = (value: number, whole: number) => `${(value / whole) * 100}%`;
  return (
    <span
      className={`outline ${className}`}
      style={{
        left: percent(rect.x, size.width),
        top: percent(rect.y, size.height),
        width: percent(rect.width, size.width),
        height: percent(rect.height, size.height),
      }}
    />
  );
}

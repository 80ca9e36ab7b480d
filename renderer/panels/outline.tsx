import type { Box } from '../../schema/edits/arrange';

/** A frame over a picture of a screen, at whatever scale that is shown. */
export function Outline({
  box,
  size,
  className,
}: {
  box: Box;
  size: Pick<Box, 'width' | 'height'>;
  className: string;
}) {
  const percent = (value: number, whole: number) => `${(value / whole) * 100}%`;
  return (
    <span
      className={`outline ${className}`}
      style={{
        left: percent(box.x, size.width),
        top: percent(box.y, size.height),
        width: percent(box.width, size.width),
        height: percent(box.height, size.height),
      }}
    />
  );
}

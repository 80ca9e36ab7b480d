import { CircleAlert } from 'lucide-react';
import { useStore } from 'zustand';
import { useStudio } from '../studio/context';
import { Prose } from '../ui/layout';

/** Says that the canvas shows an older picture, for as long as it does. */
export function CanvasErrorBanner() {
  const fault = useStore(useStudio().canvas.store, (state) => state.fault);
  if (fault === undefined) return null;
  return (
    <div className="banner" role="alert">
      <CircleAlert className="error" />
      <span>
        The canvas is out of date until this is mended: <Prose text={fault} />
      </span>
    </div>
  );
}

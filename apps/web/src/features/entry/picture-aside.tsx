import type { Characteristic } from '@gearcheck/tolerance/core';
import {
  Component,
  type ComponentType,
  lazy,
  memo,
  type PropsWithChildren,
  type ReactNode,
  Suspense,
  use,
  useEffect,
  useState,
} from 'react';
import { withPlanningWords } from '../../shared/planning-words';
import classes from './entry.module.css';
import { WholeRevision } from './whole-revision';

const orNothing = <Props,>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> =>
  lazy(async () => ({ default: await load().catch((): ComponentType<Props> => () => null) }));
const Drawing = orNothing(async () => (await import('../../shared/drawing/drawing-view')).DrawingView);
const Sketch = orNothing(withPlanningWords(async () => (await import('./feature-sketch')).default));

/** Readings are taken without a picture that cannot be drawn, as of a specification that an earlier release stored. */
class Dispensable extends Component<PropsWithChildren, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return !this.state.failed && <Suspense>{this.props.children}</Suspense>;
  }
}

/** A sketch needs the families' code, which must not compete with the first readings. */
const SKETCH_DELAY_MS = 2000;

/** The drawing at the field in focus. It follows the focus by itself, so typing never renders it. */
export const PictureAside = memo(function PictureAside({ checks }: { checks: Characteristic[] }): ReactNode {
  const revision = use(WholeRevision);
  const [key, setKey] = useState<string>();
  const [settled, setSettled] = useState(false);
  useEffect(() => {
    const follow = (): void => {
      const key =
        document.activeElement?.closest<HTMLElement>('[data-characteristic]')?.dataset.characteristic;
      if (key) setKey(key);
    };
    follow();
    const timer = setTimeout(() => setSettled(true), SKETCH_DELAY_MS);
    document.addEventListener('focusin', follow);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('focusin', follow);
    };
  }, []);
  if (!revision) return null;

  const { drawingId, balloons = [] } = revision.choices;
  const marked = drawingId && (key === undefined || balloons.some((balloon) => balloon.key === key));
  const item = revision.characteristics.find((candidate) => candidate.key === key);
  // A size typed from the drawing is on no sketch.
  const sketched = !marked && settled && (!drawingId || item?.name === undefined);
  return (
    <div className={drawingId ? classes.drawing : classes.sketch}>
      {drawingId && (
        <Dispensable>
          <Drawing
            passive
            drawingId={drawingId}
            balloons={balloons}
            characteristics={revision.characteristics}
            focusKey={key}
            height="100%"
          />
        </Dispensable>
      )}
      <Dispensable>
        {sketched && <Sketch revision={revision} checks={checks} feature={item?.feature?.key ?? ''} />}
      </Dispensable>
    </div>
  );
});

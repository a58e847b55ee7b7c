import type { Drawing } from '@gearcheck/contracts';
import { editorMessages } from '@gearcheck/messages/screens/editor';
import { Button, Group, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { DrawingUpload } from '../../../shared/drawing/drawing-upload';
import { useWords } from '../../../shared/language';
import { PlanPictures } from '../plan/plan-pictures';
import { BalloonPlacer } from './balloon-placer';
import { withDrawing } from './draft';
import type { Editing } from './editing';
import type { OutlinedFeature } from './outline';

/** The drawing, or the sketch of the feature in hand. */
export function PicturePane({ feature, ...editing }: Editing & { feature?: OutlinedFeature }): ReactNode {
  const t = useWords(editorMessages);
  const {
    draft: { drawingId, balloons },
    outline: { features, lines },
    change,
    remove,
    inHand,
    takeInHand,
  } = editing;
  const [wanted, setWanted] = useState<'drawing' | 'sketch'>('drawing');
  const featureId = lines.find(({ handle }) => handle === inHand)?.featureId;
  const sketched =
    feature ??
    features.find(({ edit }) => edit.id === featureId) ??
    features.find(({ rows }) => rows.length > 0);
  const planned = sketched?.rows.length ? sketched.planned : undefined;
  const attach = (drawing?: Drawing): void => {
    (drawingId ? remove : change)((draft) => withDrawing(draft, drawing));
    setWanted('drawing');
    takeInHand(lines.find(({ handle }) => !balloons[handle])?.handle);
  };
  const showsDrawing = drawingId && (wanted === 'drawing' || !planned);
  return (
    <Stack gap="xs">
      {drawingId && planned && (
        <Group gap="xs">
          {(['drawing', 'sketch'] as const).map((name) => (
            <Button
              key={name}
              size="sm"
              variant={name === wanted ? 'filled' : 'default'}
              aria-pressed={name === wanted}
              onClick={() => setWanted(name)}
            >
              {t(name)}
            </Button>
          ))}
        </Group>
      )}
      {showsDrawing && <BalloonPlacer drawingId={drawingId} {...editing} />}
      <DrawingUpload drawingId={drawingId} onChange={attach} />
      {!showsDrawing && sketched && planned && (
        <PlanPictures
          spec={sketched.edit.spec}
          plan={planned.plan}
          member={planned.name}
          feature={sketched.key}
          checks={lines.flatMap((line) => (line.featureId === sketched.edit.id && line.value) || [])}
        />
      )}
    </Stack>
  );
}

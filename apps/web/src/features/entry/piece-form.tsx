import { useCallbackRef } from '@mantine/hooks';
import { lazy, type ReactNode, Suspense, useCallback, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { submitted } from '../../shared/forms';
import { useKeptStore, usePicked } from '../../shared/kept-store';
import type { Typing } from '../../shared/readings/entry-row';
import { focusAttention, focusFirstWanted, focusStop, useFieldFlow } from '../../shared/readings/field-flow';
import { useSession } from '../../shared/session';
import { useUrlQuery } from '../../shared/url-query';
import { BLANK, type Draft } from './draft';
import classes from './entry.module.css';
import { usePhotos } from './evidence/use-photos';
import { LayoutQuestion } from './layout-question';
import { NoteField } from './note-field';
import { PictureAside } from './picture-aside';
import { PieceOutcome } from './piece-outcome';
import { PieceTools } from './piece-tools';
import { PlanRows } from './plan-rows';
import { type Addressee, prospectOf, submissionFrom } from './prospect';
import { SavedPieces } from './saved-pieces';
import { SerialField } from './serial-field';
import { useSerialLookup } from './use-lot-pieces';
import { useLotRoom } from './use-lot-room';
import { useSavedPieces } from './use-saved-pieces';
import type { Workbench } from './workbench';

// They are optional, so the form goes on working if they cannot be downloaded.
const MemberFields = lazy(() => import('./member-fields').catch(() => ({ default: (): ReactNode => null })));

/** One piece at a time. */
export function PieceForm({ workbench }: { workbench: Workbench }): ReactNode {
  const { lot, revision } = workbench;
  const { user } = useSession();
  const form = useRef<HTMLFormElement>(null);
  const flow = useFieldFlow();
  const [{ piece: asked }, changeQuery] = useUrlQuery();
  // A piece opened by its link has a draft of its own, and leaves the one at the bench alone.
  const draftName = `draft.${user.id}.${lot.id}.${asked ?? ''}`;
  const store = useKeptStore(draftName, BLANK);
  const untyped = usePicked(store, (draft) => draft === BLANK);
  const typedSerial = usePicked(store, (draft) => (draft === BLANK ? (asked ?? '') : draft.serial));
  const note = usePicked(store, (draft) => draft.note ?? '');
  const members = usePicked(store, (draft) => draft.members);
  const [photos, setPhotos] = usePhotos(draftName);
  const serial = typedSerial.trim();
  const [lookedUp, setLookedUp] = useState(serial);
  const [failed, setFailed] = useState(false);
  const [namesMembers, setNamesMembers] = useState(false);
  const [cleared, setCleared] = useState<{ draft: Draft; photos: Blob[] }>();
  const lookup = useSerialLookup(lot.id, revision.characteristics, lookedUp === serial ? serial : '');
  const saved = useSavedPieces(workbench);
  const room = useLotRoom(lot);

  const { known } = lookup;
  const saidNew = usePicked(store, (draft) => draft.saidNew) === serial;
  const meant = saidNew ? undefined : lookup.meant;
  const continued = known?.unfinished && !known.refusal ? known.open : undefined;
  const piece: Addressee = { ...lookup, serial, saidNew, meant, continued, noRoom: room.refusal };

  const change = useCallback(
    (patch: Partial<Draft>) => {
      const now = store.get();
      store.type({ ...now, ...(now === BLANK && { serial: asked ?? '' }), ...patch });
    },
    [store, asked],
  );
  const onType = useCallback(
    (key: string, typing: Typing) => change({ typed: { ...store.get().typed, [key]: typing } }),
    [change, store],
  );
  const onSerial = useCallback((text: string) => change({ serial: text }), [change]);
  const onNote = useCallback((text: string) => change({ note: text }), [change]);
  const onSerialLeft = useCallbackRef(() => setLookedUp(serial));
  const onPhotos = useCallbackRef(setPhotos);
  const isBlank = untyped && photos.length === 0;
  const replacePiece = (next: NonNullable<typeof cleared>, undone?: typeof cleared): void => {
    flushSync(() => {
      setCleared(undone);
      store.set(next.draft);
      setPhotos(next.photos);
      setLookedUp(next.draft === BLANK ? (asked ?? '') : next.draft.serial.trim());
      setFailed(false);
    });
    if (form.current) focusFirstWanted(form.current);
  };
  const clear = useCallbackRef(() =>
    replacePiece({ draft: BLANK, photos: [] }, isBlank ? undefined : { draft: store.get(), photos }),
  );
  const undoClear = useCallbackRef(() => cleared && replacePiece(cleared));
  // Earlier readings that arrive, or an answered question, may take away what had the focus.
  useEffect(() => {
    if (form.current && !form.current.contains(document.activeElement)) focusFirstWanted(form.current);
  }, [continued?.id, meant?.serial]);

  const save = (): void => {
    const element = form.current;
    const draft = store.get();
    const { objection, hasReadings } = prospectOf(workbench, draft, piece);
    if (!element || focusAttention(element) || objection) return;
    if (!hasReadings) return focusFirstWanted(element);
    workbench.save(submissionFrom(workbench, draft, piece), photos).then(
      () => asked && changeQuery({ piece: undefined }),
      () => {
        store.set(draft);
        setPhotos(photos);
        setFailed(true);
      },
    );
    // The form is cleared without waiting for the disk, since a gauge does not wait either.
    flushSync(() => {
      store.set(BLANK);
      setPhotos([]);
      setFailed(false);
      setCleared(undefined);
      setNamesMembers(Object.values(draft.members ?? {}).some(Boolean));
    });
    if (serial) focusStop(element.querySelector<HTMLElement>('[data-serial]'));
    else focusFirstWanted(element);
  };

  return (
    <form
      ref={form}
      className={classes.form}
      data-drawing={revision.choices.drawingId ? true : undefined}
      onKeyDown={flow.onKeyDown}
      onSubmit={(event) => submitted(save)(event)}
    >
      <div className={classes.card}>
        <SerialField
          lot={lot}
          serial={typedSerial}
          nextNumber={room.nextNumber}
          known={known}
          onType={onSerial}
          onLeave={onSerialLeft}
        >
          {meant && (
            <LayoutQuestion
              serial={serial}
              meant={meant.serial}
              onSame={() => {
                change({ serial: meant.serial });
                setLookedUp(meant.serial);
              }}
              onNew={() => change({ saidNew: serial })}
            />
          )}
        </SerialField>
        {revision.assembledFrom?.[0] && (
          <Suspense>
            <MemberFields
              lotId={lot.id}
              pieceId={known?.history.id}
              members={revision.assembledFrom}
              serials={members}
              wanted={namesMembers}
              onType={(serials) => change({ members: serials })}
            />
          </Suspense>
        )}
        <PlanRows
          store={store}
          demanded={known?.demanded}
          workbench={workbench}
          continued={continued}
          onType={onType}
        />
        <NoteField note={note} onType={onNote} />
      </div>
      <div className={classes.side}>
        <PieceOutcome
          workbench={workbench}
          store={store}
          piece={piece}
          last={saved[0]}
          stray={flow.stray}
          failed={failed}
        />
        <PieceTools
          photos={photos}
          onPhotos={onPhotos}
          onClear={clear}
          onUndo={cleared && isBlank ? undoClear : undefined}
        />
        <PictureAside checks={revision.characteristics} />
        <SavedPieces pieces={saved} />
      </div>
    </form>
  );
}

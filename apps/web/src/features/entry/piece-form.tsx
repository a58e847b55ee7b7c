import { entryMessages } from '@gearcheck/messages/screens/entry';
import { entryOf, unnumberedRefusal } from '@gearcheck/standing';
import { useCallbackRef } from '@mantine/hooks';
import { lazy, type ReactNode, Suspense, useCallback, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { submitted } from '../../shared/forms';
import { useWords } from '../../shared/language';
import { entryRow, hasNewReadings, type Typing } from '../../shared/readings/entry-row';
import { focusAttention, focusFirstWanted, focusStop, useFieldFlow } from '../../shared/readings/field-flow';
import { serverNow } from '../../shared/server-clock';
import { useSession } from '../../shared/session';
import { useUrlQuery } from '../../shared/url-query';
import { useKept } from '../../shared/use-kept';
import classes from './entry.module.css';
import { usePhotos } from './evidence/photos';
import { LayoutQuestion } from './layout-question';
import { addressing } from './model/addressing';
import { refusable } from './model/refusable';
import { foresee, submissionOf } from './model/submission';
import { wantedKeys } from './model/wanted';
import { NoteField } from './note-field';
import { ComingVerdict, LastVerdict } from './piece-verdict';
import { PictureAside } from './picture-aside';
import { PieceTools } from './piece-tools';
import { PlanRows } from './plan-rows';
import { SaveButton } from './save-button';
import { SavedPieces } from './saved-pieces';
import { SerialField } from './serial-field';
import { faultOfGauges } from './use-gauges';
import { useSerialLookup } from './use-lot-pieces';
import { useLotRoom } from './use-lot-room';
import { useSavedPieces } from './use-saved-pieces';
import type { Workbench } from './workbench';

interface Draft {
  serial: string;
  typed: Record<string, Typing>;
  note?: string;
  members?: Record<string, string>;
  /** The serial that the inspector has called a new piece's, though it reads like another under the other layout. */
  saidNew?: string;
}

const BLANK: Draft = { serial: '', typed: {} };

// They are optional, so the form goes on working if they cannot be downloaded.
const MemberFields = lazy(() => import('./member-fields').catch(() => ({ default: (): ReactNode => null })));

/** One piece at a time. */
export function PieceForm({ workbench }: { workbench: Workbench }): ReactNode {
  const { lot, revision, gauges, settings } = workbench;
  const plan = revision.characteristics;
  const t = useWords(entryMessages);
  const { user } = useSession();
  const form = useRef<HTMLFormElement>(null);
  const flow = useFieldFlow();
  const [{ piece: asked }, changeQuery] = useUrlQuery();
  // A piece opened by its link has a draft of its own, and leaves the one at the bench alone.
  const draftName = `draft.${user.id}.${lot.id}.${asked ?? ''}`;
  const [draft, setDraft] = useKept(draftName, BLANK);
  const [photos, setPhotos] = usePhotos(draftName);
  const typedSerial = draft === BLANK ? (asked ?? '') : draft.serial;
  const serial = typedSerial.trim();
  const [lookedUp, setLookedUp] = useState(serial);
  const [failed, setFailed] = useState(false);
  const [namesMembers, setNamesMembers] = useState(false);
  const [cleared, setCleared] = useState<{ draft: Draft; photos: Blob[] }>();
  const lookup = useSerialLookup(lot.id, plan, lookedUp === serial ? serial : '');
  const saved = useSavedPieces(workbench);
  const room = useLotRoom(lot);

  const { known } = lookup;
  const saidNew = draft.saidNew === serial;
  const meant = saidNew ? undefined : lookup.meant;
  const continued = known?.unfinished && !known.refusal ? known.open : undefined;
  const rows = plan.map((item) =>
    entryRow(item, entryOf(settings, item.key), entryOf(draft.typed, item.key), continued),
  );
  const wanted = wantedKeys(rows, known?.demanded);
  const submission = submissionOf(
    rows,
    {
      lotId: lot.id,
      ...addressing(serial, known, continued, saidNew),
      note: draft.note?.trim() || undefined,
      members: draft.members,
    },
    known?.history,
  );
  const preview = refusable(() => foresee(plan, submission, serverNow().toISOString()));
  const needsPlace = !serial || (lookup.isNew && !meant);
  const objection =
    lookup.objection ??
    (needsPlace ? room.refusal : undefined) ??
    (serial || !rows.some(hasNewReadings) ? undefined : unnumberedRefusal(lot.sampling)) ??
    faultOfGauges(gauges, rows) ??
    preview.objection;
  const untouched = draft === BLANK && !known;
  const inDoubt = rows.some(({ fields }) => fields.some(({ error, queried }) => error ?? queried));
  const sequel = preview.value;

  const change = useCallback(
    (patch: (now: Draft) => Partial<Draft>) =>
      setDraft((now) => ({ ...now, ...(now === BLANK && { serial: asked ?? '' }), ...patch(now) })),
    [setDraft, asked],
  );
  const onType = useCallback(
    (key: string, typing: Typing) => change(({ typed }) => ({ typed: { ...typed, [key]: typing } })),
    [change],
  );
  const onSerial = useCallback((text: string) => change(() => ({ serial: text })), [change]);
  const onNote = useCallback((note: string) => change(() => ({ note })), [change]);
  const onSerialLeft = useCallbackRef(() => setLookedUp(serial));
  const onPhotos = useCallbackRef(setPhotos);
  const isBlank = draft === BLANK && photos.length === 0;
  const replacePiece = (next: NonNullable<typeof cleared>, undone?: typeof cleared): void => {
    flushSync(() => {
      setCleared(undone);
      setDraft(next.draft);
      setPhotos(next.photos);
      setLookedUp(next.draft === BLANK ? (asked ?? '') : next.draft.serial.trim());
      setFailed(false);
    });
    if (form.current) focusFirstWanted(form.current);
  };
  const clear = useCallbackRef(() =>
    replacePiece({ draft: BLANK, photos: [] }, isBlank ? undefined : { draft, photos }),
  );
  const undoClear = useCallbackRef(() => cleared && replacePiece(cleared));
  // Earlier readings that arrive, or an answered question, may take away what had the focus.
  useEffect(() => {
    if (form.current && !form.current.contains(document.activeElement)) focusFirstWanted(form.current);
  }, [continued?.id, meant?.serial]);

  const save = (): void => {
    const element = form.current;
    if (!element || focusAttention(element) || objection) return;
    if (!rows.some(hasNewReadings)) return focusFirstWanted(element);
    workbench.save(submission, photos).then(
      () => asked && changeQuery({ piece: undefined }),
      () => {
        setDraft(draft);
        setPhotos(photos);
        setFailed(true);
      },
    );
    // The form is cleared without waiting for the disk, since a gauge does not wait either.
    flushSync(() => {
      setDraft(BLANK);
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
                change(() => ({ serial: meant.serial }));
                setLookedUp(meant.serial);
              }}
              onNew={() => change(() => ({ saidNew: serial }))}
            />
          )}
        </SerialField>
        {revision.assembledFrom?.[0] && (
          <Suspense>
            <MemberFields
              lotId={lot.id}
              pieceId={known?.history.id}
              members={revision.assembledFrom}
              serials={draft.members}
              wanted={namesMembers}
              onType={(members) => change(() => ({ members }))}
            />
          </Suspense>
        )}
        <PlanRows
          typed={draft.typed}
          demanded={known?.demanded}
          workbench={workbench}
          continued={continued}
          wanted={wanted}
          onType={onType}
        />
        <NoteField note={draft.note ?? ''} onType={onNote} />
      </div>
      <div className={classes.side}>
        {untouched ? (
          <LastVerdict last={saved[0]} />
        ) : (
          <ComingVerdict sequel={sequel} hindered={Boolean(objection ?? meant)} inDoubt={inDoubt} />
        )}
        <SaveButton stray={flow.stray} failed={failed} objection={objection}>
          {t(sequel?.verdict === 'incomplete' && !untouched ? 'saveIncomplete' : 'saveAndNext')}
        </SaveButton>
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

import { entryMessages } from '@gearcheck/messages/screens/entry';
import { type Characteristic, isAngular } from '@gearcheck/tolerance/core';
import { Button } from '@mantine/core';
import { type ReactNode, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useWords } from '../language';
import { useWording } from '../wording';
import { type EntryMode, needsOnlyDigits, type TypedReading } from './typed-reading';
import { ignoreEnter, moveOn, stopAttributes } from './field-flow';
import classes from './fields.module.css';
import { modeName } from './mode-name';
import { OwnForm } from './own-form';
import { ToleranceBar } from './tolerance-bar';

export interface FieldProps {
  characteristic: Characteristic;
  label: string;
  reading: TypedReading;
  mode: EntryMode;
  /** Absent for a reading that is already saved. */
  entry?: {
    group: string;
    wanted: boolean;
    /** It was computed from a series, and cannot be typed over. */
    computed: boolean;
    onType: (text: string) => void;
    onKeep: (value: string) => void;
  };
}

const endsInUnit = (typed: string): boolean => /\d\s*[^\d\s.,юб]/i.test(typed);

/** More characters than fit a field in its large type. */
const LONG_TEXT = 7;

function useRemark(
  { characteristic, reading: { typed, judged, error, queried }, mode }: FieldProps,
  settled: boolean,
): string {
  const t = useWords(entryMessages);
  const { describe, quantity, excess, term } = useWording();
  const { unit } = characteristic;
  if (settled && error) return describe(error.toMessage());
  if (settled && queried) return t('implausible', { value: quantity(queried, unit) });
  if (!judged) return '';
  const { value, remedy, inGuardBand } = judged;
  const shown = quantity(value, unit);
  const isRestated = mode !== 'value' || (isAngular(unit) ? typed.trim() !== shown : endsInUnit(typed));
  const parts = [
    isRestated && `= ${shown}`,
    excess(judged, unit),
    remedy && term(`remedy.${remedy}`),
    inGuardBand && t('inGuardBand'),
  ];
  return parts.filter(Boolean).join('; ');
}

export function ReadingField(props: FieldProps): ReactNode {
  const { characteristic, label, reading, mode, entry } = props;
  const { typed, judged, error, queried } = reading;
  const t = useWords(entryMessages);
  const wording = useWording();
  const remarkId = useId();
  const ownFormId = useId();
  const input = useRef<HTMLInputElement>(null);
  // "54." is not an error while the rest of it is still being typed.
  const [settled, setSettled] = useState(true);
  const remark = useRemark(props, settled);
  const verdict = judged?.verdict ?? (settled && (error || queried) ? 'doubt' : undefined);
  const { unit } = characteristic;
  const text = entry && !entry.computed ? typed : wording.reading(typed, unit);
  // A unit that was typed outranks the mode's, which would only mislead beside it.
  const showsMode = mode.startsWith('deviation') || !endsInUnit(text);

  const keep = (): void => {
    flushSync(() => entry?.onKeep(queried ?? ''));
    const form = input.current?.closest('form, [data-flow]');
    if (form && input.current) moveOn(form, input.current);
  };
  return (
    <div className={classes.field} data-verdict={verdict} data-typing={!settled || undefined}>
      <label className={classes.box}>
        <input
          ref={input}
          form={ownFormId}
          aria-label={label}
          aria-describedby={remarkId}
          aria-invalid={verdict === 'doubt'}
          inputMode={needsOnlyDigits(characteristic, mode) ? 'decimal' : 'text'}
          enterKeyHint="next"
          autoComplete="off"
          spellCheck={false}
          data-reading
          data-attention={(error ?? queried) ? true : undefined}
          value={text}
          data-long={text.length > LONG_TEXT || undefined}
          placeholder={entry && isAngular(unit) ? t('angleHint') : undefined}
          disabled={!entry}
          readOnly={entry?.computed}
          {...(entry && stopAttributes(entry.group, typed.trim() !== '', entry.wanted))}
          onChange={(event) => {
            setSettled(false);
            entry?.onType(event.currentTarget.value);
          }}
          onKeyDown={({ key }) => key === 'Enter' && setSettled(true)}
          onBlur={() => setSettled(true)}
        />
        {showsMode && <span className={classes.mode}>{modeName(mode, unit, wording)}</span>}
      </label>
      <OwnForm id={ownFormId} />
      <ToleranceBar characteristic={characteristic} value={judged?.value} />
      <div id={remarkId} className={classes.remark}>
        <span className={classes.remarkText}>{remark}</span>
      </div>
      {queried && entry && (
        <Button
          color="orange"
          variant="outline"
          fullWidth
          px="xs"
          mt={4}
          onClick={keep}
          onKeyDown={ignoreEnter}
          style={settled ? undefined : { position: 'absolute', opacity: 0, width: 0, pointerEvents: 'none' }}
        >
          {t('keepReading')}
        </Button>
      )}
    </div>
  );
}

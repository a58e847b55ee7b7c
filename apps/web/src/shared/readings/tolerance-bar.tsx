import { acceptanceLimits, type Characteristic } from '@gearcheck/tolerance/core';
import type { CSSProperties, ReactNode } from 'react';
import classes from './fields.module.css';

const MARGIN = 18;

/** Places a reading in its tolerance. It only pictures the verdict, so floats will do. */
export function ToleranceBar({
  characteristic,
  value,
}: {
  characteristic: Characteristic;
  value?: string;
}): ReactNode {
  const { lower, upper } = acceptanceLimits(characteristic);
  const limit = Number(upper ?? lower);
  // An open side runs to zero for an error such as runout, and a little way for a size.
  const reach = Math.min(Math.abs(limit), characteristic.unit === 'mm' ? 1 : Infinity) || 1;
  const from = lower === null ? limit - reach : Number(lower);
  const to = upper === null ? limit + reach : Number(upper);
  const share = to > from ? (Number(value) - from) / (to - from) : 0.5;
  const left = Math.min(100, Math.max(0, MARGIN + share * (100 - 2 * MARGIN)));
  const zone = {
    '--from': `${lower === null ? 0 : MARGIN}%`,
    '--to': `${upper === null ? 100 : 100 - MARGIN}%`,
  };
  return (
    <div className={classes.bar} style={zone as CSSProperties} aria-hidden>
      {value !== undefined && <div className={classes.marker} style={{ backgroundPositionX: `${left}%` }} />}
    </div>
  );
}

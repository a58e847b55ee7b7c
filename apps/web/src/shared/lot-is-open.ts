import type { Lot } from '@gearcheck/contracts';

export const isOpen = ({ closedAt, voided }: Pick<Lot, 'closedAt' | 'voided'>): boolean =>
  !closedAt && !voided;

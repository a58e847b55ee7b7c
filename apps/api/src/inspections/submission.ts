import { hash } from 'node:crypto';
import type { InspectionRequest } from '@gearcheck/contracts';

/** One inspection to record, under an id that its sender chose. */
export interface Submission extends Omit<InspectionRequest, 'lotId'> {
  id: string;
  authorId: string;
  importId?: string;
}

export const earlierId = ({
  corrects,
  continues,
}: Pick<Submission, 'corrects' | 'continues'>): string | undefined => corrects ?? continues;

export const namesMembers = ({ members = {} }: Submission): boolean => Object.values(members).some(Boolean);

function sortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Equal for the same request, whoever sends it again and in whatever order its fields come. */
export const requestHash = (lotId: string, { id, authorId, importId, ...request }: Submission): string =>
  hash('sha256', JSON.stringify({ lotId, ...request }, sortedKeys), 'base64url');

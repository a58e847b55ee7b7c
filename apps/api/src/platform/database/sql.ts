/** Makes a user's text match itself in LIKE, and in Prisma's `contains`. */
export const escapeLike = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

/** A Prisma filter for text that holds `search`, in any case. */
export const containing = (search: string): { contains: string; mode: 'insensitive' } => ({
  contains: escapeLike(search),
  mode: 'insensitive',
});

/** A time as `toISOString` writes it, which JSON built in SQL would not. */
export const iso = (column: string): string =>
  `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

import './planning';
import { characteristicName, translator, unitName } from './describe';
import { formatDecimal, type Language } from './language';
import { auditMessages } from './screens/audit';
import { bevelScreenMessages } from './screens/bevel';
import { cylindricalScreenMessages } from './screens/cylindrical';
import { splineScreenMessages } from './screens/spline';
import { wormScreenMessages } from './screens/worm';
import { sharedMessages } from './shared';
import type { Catalogue } from './translate';

type Fields = Record<string, unknown>;

/** A specification's fields are called what its form calls them. */
const FORMS: Record<string, Catalogue> = {
  spline: splineScreenMessages,
  cylindrical: cylindricalScreenMessages,
  bevel: bevelScreenMessages,
  worm: wormScreenMessages,
};
const KEY_LISTS = ['omit', 'include', 'checks'];
const ITEM_LISTS = ['characteristics', 'features', 'operations', 'stock'];
/** The engineer's own words, in which a full stop is no decimal mark. */
const TEXTS = ['name', 'featureName', 'reason', 'designation', 'callout'];

const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;
const idOf = (item: unknown): string => textOf(fieldsOf(item).key) ?? textOf(fieldsOf(item).feature) ?? '';
const itemOf = (list: unknown, id: string): unknown => listOf(list).find((item) => idOf(item) === id);
const idsOf = (...lists: unknown[]): string[] => [...new Set(lists.flatMap(listOf).map(idOf))];

/** The name of a characteristic of which only the key is known. An engineer's own key stays as typed. */
export function nameOfKey(key: string, language: Language, name?: string, featureName?: string): string {
  const [own = key, feature] = key.split('.').reverse();
  const isOurs = Object.hasOwn(sharedMessages, `characteristic.${own}`);
  return characteristicName(
    {
      key,
      name: name ?? (isOurs ? undefined : own),
      ...(feature && { feature: { key: feature, name: featureName ?? feature } }),
    },
    language,
  );
}

/** What differs between two savings of a draft's specification or choices, a line for each value. */
export function describeDraftChange(before: unknown, after: unknown, language: Language): string[] {
  const t = translator<Catalogue>(auditMessages, language);
  const wordedBy = (catalogue: Catalogue, ...codes: string[]): string | undefined => {
    const code = codes.find((each) => Object.hasOwn(catalogue, each));
    return code && translator(catalogue, language)(code, { type: '' });
  };
  const givenName = (list: string, id: string): string | undefined =>
    [after, before].map((side) => textOf(fieldsOf(itemOf(fieldsOf(side)[list], id)).name)).find(Boolean);
  const nameOf = (key: string): string =>
    nameOfKey(
      key,
      language,
      givenName('characteristics', key),
      givenName('features', key.split('.')[0] ?? ''),
    );
  const titleIn = (list: string, id: string): string =>
    list === 'characteristics' ? nameOf(id) : (givenName(list === 'stock' ? 'features' : list, id) ?? id);

  function valueOf(field: string, value: unknown, family: string): string {
    if (Array.isArray(value)) return value.map((item) => valueOf(field, item, family)).join('; ') || '—';
    if (typeof value === 'boolean') return t(value ? 'yes' : 'no');
    const text = typeof value === 'number' ? String(value) : textOf(value);
    if (text === undefined) return '—';
    if (KEY_LISTS.includes(field)) return nameOf(text);
    if (TEXTS.includes(field)) return text;
    if (field === 'unit') return unitName(text, language);
    const code = `${field}.${text}`;
    return (
      wordedBy(auditMessages, `value.${code}`) ??
      wordedBy(sharedMessages, `${family}.${code}`, code) ??
      wordedBy(FORMS[family] ?? {}, code) ??
      formatDecimal(text, language)
    );
  }

  const labelOf = (field: string, family: string): string =>
    wordedBy(FORMS[family] ?? {}, field) ??
    wordedBy(auditMessages, `draft.${field}`, `field.${field}`) ??
    field;

  function itemChanges(list: string, from: unknown, to: unknown): string[] {
    return idsOf(from, to).flatMap((id) => {
      const title = [labelOf(list, ''), titleIn(list, id)].filter(Boolean).join(' · ');
      const then = itemOf(from, id);
      const now = itemOf(to, id);
      return (now ? changes(then, now) : [t('removed')]).map((line) => `${title}: ${line}`);
    });
  }

  function fieldChanges(field: string, from: unknown, to: unknown, family: string): string[] {
    const label = labelOf(field, family);
    if (ITEM_LISTS.includes(field)) return itemChanges(field, from, to);
    if (field === 'drawingId') return from === to ? [] : [`${label}: ${t(to ? 'attached' : 'removed')}`];
    if (field === 'balloons') {
      const moved = idsOf(from, to).filter((id) => changes(itemOf(from, id), itemOf(to, id)).length > 0);
      return moved.length > 0 ? [`${label}: ${moved.map(nameOf).join('; ')}`] : [];
    }
    if (field === 'spec') return changes(from, to);
    if ([from, to].some((value) => isFields(value) && !Array.isArray(value))) {
      const then = fieldsOf(from);
      const now = fieldsOf(to);
      return Object.keys({ ...then, ...now }).flatMap((inner) =>
        fieldChanges(`${field}.${inner}`, then[inner], now[inner], family),
      );
    }
    const [then, now] = [from, to].map((value) => valueOf(field, value, family)) as [string, string];
    if (then === now) return [];
    return [`${label}: ${then === '—' ? now : t('changed', { from: then, to: now })}`];
  }

  function changes(from: unknown, to: unknown): string[] {
    // A spline's specification may be its bare designation.
    const [then, now] = [from, to].map((side) =>
      typeof side === 'string' ? { family: 'spline', designation: side } : fieldsOf(side),
    ) as [Fields, Fields];
    return Object.keys({ ...then, ...now })
      .filter((field) => field !== 'key' && field !== 'feature')
      .flatMap((field) =>
        fieldChanges(field, then[field], now[field], textOf((field in now ? now : then).family) ?? ''),
      );
  }

  return changes(before, after);
}

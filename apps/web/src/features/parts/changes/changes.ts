import {
  characteristicName,
  describe,
  describeGuardBand,
  describeRange,
  describeSetup,
  formatDecimal,
  formatReading,
  type Language,
  parameterValue,
  translator,
} from '@gearcheck/messages';
import { editorMessages } from '@gearcheck/messages/screens/editor';
import { partsMessages } from '@gearcheck/messages/screens/parts';
import type { Characteristic, DefinedRevision } from '@gearcheck/tolerance';

const AREAS = ['features', 'limits', 'operations', 'drawing'] as const;

/** Something was added when it has no `before`, and removed when it has no `after`. */
export interface Change {
  area: (typeof AREAS)[number];
  subject: string;
  before?: string;
  after?: string;
}

/** One thing that a revision says. Its details are compared only while both revisions have it. */
interface Fact {
  id: string;
  title: string;
  value: string;
  /** Compared in place of the value, where that does not tell two apart. */
  identity?: string;
  details?: Fact[];
}

const fact = (title: string, value: string | undefined, id = title): Fact[] =>
  value ? [{ id, title, value }] : [];

function factsOf(revision: DefinedRevision, language: Language): Record<Change['area'], Fact[]> {
  const t = translator(editorMessages, language);
  const parts = translator(partsMessages, language);
  const term = (code: string): string => describe({ code }, language);
  const { choices, characteristics, operations } = revision;
  const titleOf = (item: Characteristic): string => characteristicName(item, language);
  const limitsOf = (item: Characteristic): string =>
    item.kind === 'attribute' ? parts('passOrFail') : describeRange(item, item.unit, language) || '—';
  const ruleOf = (item: Characteristic): string =>
    [
      limitsOf(item),
      describeGuardBand(item, language),
      item.positions > 1 && parts('positionCount', { positions: item.positions }),
      !item.required && parts('optional'),
    ]
      .filter(Boolean)
      .join(' · ');

  const features = [{ ...revision, key: '', name: choices.featureName }, ...revision.features]
    .filter(({ spec }) => spec.family !== 'drawing')
    .map(({ key, name, spec, member, designation, plan }): Fact => ({
      id: `${key} ${spec.family}`,
      title: name || term(`family.${spec.family}`),
      value: `${term(`member.${member}`)} ${designation}`,
      details: [
        ...fact(t('featureName'), name),
        ...(plan.members[member]?.parameters ?? []).flatMap((row) =>
          fact(
            [describe(row.label, language), row.symbol].filter(Boolean).join(' '),
            parameterValue(row, language),
          ),
        ),
      ],
    }));

  const limits = characteristics.map((item): Fact => ({
    id: item.key,
    title: titleOf(item),
    value: ruleOf(item),
    details: [
      ...fact(t('extraName'), item.name),
      ...fact(
        t('nominal'),
        item.nominal === null ? undefined : formatReading(item.nominal, item.unit, language),
      ),
      ...fact(t('setup'), describeSetup(item.setup, language)),
      ...fact(t('surface'), item.excessMetal && t(`surface.${item.excessMetal}`)),
    ],
  }));

  // A limit that an operation merely inherits has been listed once already.
  const atOperation = (item: Characteristic): Fact[] => {
    const finished = characteristics.find(({ key }) => key === item.key);
    const own = finished && ruleOf(finished) === ruleOf(item) ? t('checked') : ruleOf(item);
    const stock = item.stock && t('stockIs', { stock: formatDecimal(item.stock, language) });
    return fact(titleOf(item), [own, stock].filter(Boolean).join(' · '), `check ${item.key}`);
  };
  const route = operations.map(({ key, name, characteristics: checked }): Fact => ({
    id: `operation ${key}`,
    title: t('operationIs', { key }),
    value: name,
    details: checked.flatMap(atOperation),
  }));

  const balloons = characteristics.flatMap((item): Fact[] => {
    const balloon = choices.balloons?.find(({ key }) => key === item.key);
    if (!balloon) return [];
    const { page, x, y } = balloon;
    return fact(
      titleOf(item),
      t('balloonAt', { page, x: Math.round(x * 100), y: Math.round(y * 100) }),
      item.key,
    );
  });
  return {
    features,
    limits,
    operations: [...fact(t('route'), operations.map(({ key }) => key).join(' → ')), ...route],
    drawing: choices.drawingId
      ? [
          {
            id: 'drawing',
            title: t('drawing'),
            value: t('attached'),
            identity: choices.drawingId,
            details: balloons,
          },
        ]
      : [],
  };
}

function compare(before: Fact[], after: Fact[], replaced: string, within = ''): Omit<Change, 'area'>[] {
  const kept = after.flatMap((now) => {
    const then = before.find(({ id }) => id === now.id);
    const subject = within + now.title;
    if (!then) return { subject, after: now.value };
    const value = then.identity === now.identity ? now.value : replaced;
    return [
      ...(then.value === value ? [] : [{ subject, before: then.value, after: value }]),
      ...compare(then.details ?? [], now.details ?? [], replaced, `${subject}: `),
    ];
  });
  const removed = before.filter((then) => !after.some(({ id }) => id === then.id));
  return [...kept, ...removed.map(({ title, value }) => ({ subject: within + title, before: value }))];
}

/** All that differs between two revisions, in words. */
export function changesBetween(
  before: DefinedRevision,
  after: DefinedRevision,
  language: Language,
): Change[] {
  const then = factsOf(before, language);
  const now = factsOf(after, language);
  const replaced = translator(editorMessages, language)('replaced');
  return AREAS.flatMap((area) =>
    compare(then[area], now[area], replaced).map((change) => ({ area, ...change })),
  );
}

type Direction = 'request' | 'answer';

/** A schema as flat facts: the types and values that each path may have, and whether it must be there. */
function factsOf(
  schema: any,
  path = '',
  facts = new Map<string, { options: Set<string>; required: boolean }>(),
  required = true,
  isUsed: (variant: any, path: string) => boolean = () => true,
) {
  const fact = facts.get(path) ?? { options: new Set<string>(), required };
  facts.set(path, fact);
  const variants = schema.anyOf ?? schema.oneOf ?? schema.allOf ?? [];
  for (const variant of variants) if (isUsed(variant, path)) factsOf(variant, path, facts, required, isUsed);
  for (const option of [
    ...(schema.enum?.map((value) => `${schema.type} ${value}`) ?? [schema.type ?? []].flat()),
    ...(schema.nullable ? ['null'] : []),
  ])
    fact.options.add(option);
  for (const [name, property] of Object.entries(schema.properties ?? {}))
    factsOf(property, `${path}.${name}`, facts, schema.required?.includes(name) ?? false, isUsed);
  for (const inner of [schema.items, schema.additionalProperties])
    if (typeof inner === 'object') factsOf(inner, `${path}[]`, facts, false, isUsed);
  return facts;
}

const covers = (options: Set<string>, option: string) =>
  options.size === 0 || options.has(option) || options.has(option.split(' ')[0]);

function schemaBreaks(before: any, after: any, direction: Direction): string[] {
  const [old, now] = [factsOf(before), factsOf(after)];
  const changed = [...old].flatMap(([path, was]) => {
    const is = now.get(path);
    if (!is) return `${path} is gone`;
    if (direction === 'request')
      return [...was.options]
        .filter((option) => !covers(is.options, option))
        .map((option) => `${path} no longer takes ${option}`);
    // An answer may gain a value of a type that it had.
    const types = new Set([...was.options].map((option) => option.split(' ')[0]));
    return [
      ...(was.required && !is.required ? [`${path} may be absent`] : []),
      ...[...is.options]
        .filter((option) => !covers(types, option))
        .map((option) => `${path} may be ${option}`),
    ];
  });
  // No old program sends a variant whose tag is new, so that one may require what it likes.
  const hasOldTag = (variant: any, path: string) =>
    Object.entries<any>(variant.properties ?? {}).every(([name, { type, enum: values }]) => {
      const was = old.get(`${path}.${name}`);
      return !was || values?.length !== 1 || covers(was.options, `${type} ${values[0]}`);
    });
  const demanded = [...factsOf(after, '', new Map(), true, hasOldTag)].filter(
    ([path, { required }]) =>
      direction === 'request' &&
      required &&
      !old.get(path)?.required &&
      old.has(path.replace(/\.[^.]*$/, '')),
  );
  return [...changed, ...demanded.map(([path]) => `${path} is now required`)];
}

const requestOf = ({ parameters = [], requestBody }: any) => ({
  properties: {
    ...Object.fromEntries(parameters.map(({ name, schema }) => [name, schema ?? {}])),
    ...(requestBody && { body: Object.values<any>(requestBody.content)[0].schema }),
  },
  required: parameters.filter(({ required }) => required).map(({ name }) => name),
});

const answerOf = (response: any) => Object.values<any>(response?.content ?? {})[0]?.schema ?? {};

function operationBreaks(before: any, after: any): string[] {
  const lostRoles = [before['x-allow']]
    .flat()
    .filter(
      (role) =>
        ![after['x-allow']]
          .flat()
          .some((now) => [role, 'public', role !== 'public' && 'signedIn'].includes(now)),
    );
  return [
    ...lostRoles.map((role) => `is closed to ${role}`),
    ...schemaBreaks(requestOf(before), requestOf(after), 'request'),
    ...Object.entries(before.responses).flatMap(([status, response]) =>
      after.responses[status]
        ? schemaBreaks(answerOf(response), answerOf(after.responses[status]), 'answer')
        : `no longer answers ${status}`,
    ),
  ];
}

/** What a program written against `before` could trip over in `after`. Both are OpenAPI documents. */
export const breakingChanges = (before: any, after: any): string[] =>
  Object.entries<any>(before.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, operation]) => {
      const now = after.paths[path]?.[method];
      return (now ? operationBreaks(operation, now) : ['is gone']).map((text) => `${method} ${path} ${text}`);
    }),
  );

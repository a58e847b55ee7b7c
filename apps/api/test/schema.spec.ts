import { readFileSync } from 'node:fs';
import { plantForTests } from './support/plant';

const plant = plantForTests();

const TYPES = {
  String: 'text',
  Int: 'int4',
  Boolean: 'bool',
  Json: 'jsonb',
  Bytes: 'bytea',
  Decimal: 'numeric',
  DateTime: 'timestamp',
  BigInt: 'int8',
  Float: 'float8',
};
const NATIVE = { SmallInt: 'int2', Decimal: 'numeric' };

function declaredColumns() {
  const schema = readFileSync('prisma/schema.prisma', 'utf8');
  return [...schema.matchAll(/^model \w+ \{$([^]*?)^\}/gm)].flatMap(([, body]) => {
    const table = /@@map\("(\w+)"\)/.exec(body)[1];
    return [...body.matchAll(/^ +(\w+) +(\w+)(\[\]|\?)?(.*)$/gm)]
      .filter(([, , type]) => type in TYPES)
      .map(([, field, type, modifier, attributes]) => {
        const native = /@db\.(\w+)/.exec(attributes)?.[1];
        const stored = native ? (NATIVE[native] ?? native.toLowerCase()) : TYPES[type];
        const column = /@map\("(\w+)"\)/.exec(attributes)?.[1] ?? field;
        return `${table}.${column} ${modifier === '[]' ? '_' : ''}${stored}${modifier === '?' ? ' null' : ''}`;
      });
  });
}

it('migrates to exactly the columns that the Prisma schema declares', async () => {
  const rows = await plant.sql(
    `SELECT table_name || '.' || column_name || ' ' || udt_name || CASE is_nullable WHEN 'YES' THEN ' null' ELSE '' END AS line
     FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> '_prisma_migrations'`,
  );
  expect(rows.map(({ line }) => line).sort()).toEqual(declaredColumns().sort());
});

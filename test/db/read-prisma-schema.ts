import { readFileSync } from 'node:fs';

const TYPES = {
  String: 'text',
  Int: 'integer',
  BigInt: 'bigint',
  Float: 'double precision',
  Boolean: 'boolean',
  Bytes: 'bytea',
  Json: 'jsonb',
  DateTime: 'timestamp(3) without time zone',
};
const NATIVE_TYPES = {
  Uuid: 'uuid',
  Date: 'date',
  SmallInt: 'smallint',
  'Timestamptz(3)': 'timestamp(3) with time zone',
};

/** What schema.prisma says that the database holds, a sentence for each fact. */
export function readPrismaSchema() {
  const text = readFileSync('prisma/schema.prisma', 'utf8').replaceAll(/^\s*\/\/.*$/gm, '');
  const enums = blocks(text, 'enum');
  const models = blocks(text, 'model');
  const facts = { columns: [], keys: [], references: [], enums: [] };

  for (const { sqlName, fields } of enums) {
    facts.enums.push(`${sqlName}: ${fields.map((value) => value.sqlName).join(', ')}`);
  }
  for (const model of models) {
    const table = model.sqlName;
    for (const [, kind, list] of model.body.matchAll(/@@(id|unique|index)\(\[(.*?)\]/g)) {
      facts.keys.push(`${table} ${kind} (${columnsOf(model, list)})`);
    }
    for (const field of model.fields) {
      const target = models.find(({ name }) => name === field.type);
      if (target) {
        const [, from, to] = /fields: \[(.*?)\], references: \[(.*?)\]/.exec(field.rest) ?? [];
        if (!from) continue;
        const onDelete = /onDelete: (\w+)/.exec(field.rest)?.[1];
        const onUpdate = /onUpdate: (\w+)/.exec(field.rest)?.[1];
        facts.references.push(
          `${table} (${columnsOf(model, from)}) -> ${target.sqlName} (${columnsOf(target, to)}) ` +
            `${onDelete ?? (field.optional ? 'SetNull' : 'Restrict')} ${onUpdate ?? 'Cascade'}`,
        );
        continue;
      }
      const native = /@db\.(\S+)/.exec(field.rest)?.[1];
      const type = native
        ? NATIVE_TYPES[native]
        : (TYPES[field.type] ?? enums.find(({ name }) => name === field.type)?.sqlName);
      facts.columns.push(
        `${table}.${field.sqlName} ${type}${field.list ? '[]' : ''} ` +
          `${field.optional ? 'null' : 'not null'} default ${defaultOf(field.rest)}`,
      );
      for (const [, kind] of field.rest.matchAll(/@(id|unique)\b/g)) {
        facts.keys.push(`${table} ${kind} (${field.sqlName})`);
      }
    }
  }
  return facts;
}

function blocks(text, keyword) {
  const found = text.matchAll(new RegExp(`^${keyword} (\\w+) \\{([^]*?)^\\}`, 'gm'));
  return [...found].map(([, name, body]) => ({
    name,
    body,
    sqlName: /@@map\("(.*?)"\)/.exec(body)?.[1] ?? name,
    fields: [...body.matchAll(/^ +(\w+)(?: +(\w+)(\[\])?(\?)?)?(.*)$/gm)].map(
      ([, name, type, list, optional, rest]) => {
        const sqlName = /@map\("(.*?)"\)/.exec(rest)?.[1] ?? name;
        return { name, sqlName, type, list, optional, rest };
      },
    ),
  }));
}

function columnsOf(model, list) {
  return list
    .split(', ')
    .map((name) => model.fields.find((field) => field.name === name).sqlName)
    .join(', ');
}

function defaultOf(attributes) {
  const value = /@default\((.*?)\)(?= |$)/.exec(attributes)?.[1];
  // The client makes these itself.
  if (value === undefined || /^(uuid|cuid)\(/.test(value)) return 'none';
  if (value === '[]') return '{}';
  return value.replace(/^dbgenerated\((.*)\)$/, '$1').replace(/^"(.*)"$/, '$1');
}

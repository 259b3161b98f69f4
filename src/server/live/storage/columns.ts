/** Writes the SQL that moves a table's rows to and from JSON, from one list of its columns. */

/** `time` is milliseconds since 1970 in JSON. `digits` is a bigint that is text in JSON. */
export type ColumnType =
  | ('uuid' | 'text' | 'boolean' | 'int' | 'bigint' | 'float8' | 'jsonb' | 'int[]' | 'text[]')
  | ('time' | 'digits');

/** Names every field of `Row`. It cannot be written if Prisma's `Model` lacks one of them. */
export type ColumnTypes<Row, Model> = {
  [Field in keyof Row]-?: Field extends keyof Model ? ColumnType : never;
};

export const millisecondsOf = (time: string): string =>
  `floor(extract(epoch FROM ${time}) * 1000)::float8`;

const columnOf = (field: string): string => field.replace(/[A-Z]/g, '_$&').toLowerCase();

export class Columns<Row, Model> {
  private readonly fields: (keyof Row & string)[];

  constructor(private readonly types: ColumnTypes<Row, Model>) {
    this.fields = Object.keys(types) as (keyof Row & string)[];
  }

  /** Arguments for `json_build_object`, read from the table of this alias. */
  toJson(alias: string, except: (keyof Row)[] = []): string {
    const pairs = this.allBut(except).map((field) => {
      const column = `${alias}.${columnOf(field)}`;
      const type = this.types[field];
      if (type === 'time') return `'${field}', ${millisecondsOf(column)}`;
      return `'${field}', ${column}${type === 'digits' ? '::text' : ''}`;
    });
    return pairs.join(', ');
  }

  /** A relation with the table's own columns, from a parameter that is a JSON list of rows. */
  fromJson(parameter: string): string {
    const inJson: Partial<Record<ColumnType, string>> = { time: 'float8', digits: 'bigint' };
    const members = this.fields.map((field) => {
      const type: ColumnType = this.types[field];
      return `"${field}" ${inJson[type] ?? type}`;
    });
    const columns = this.fields.map((field) => {
      const value = this.types[field] === 'time' ? `to_timestamp("${field}" / 1000)` : `"${field}"`;
      return `${value} AS ${columnOf(field)}`;
    });
    return `(SELECT ${columns.join(', ')} FROM json_to_recordset(${parameter}) AS (${members.join(', ')}))`;
  }

  get names(): string {
    return this.fields.map(columnOf).join(', ');
  }

  /** A `SET` list that takes each column from the relation of this alias. */
  assignments(alias: string, except: (keyof Row)[] = []): string {
    const columns = this.allBut(except).map(columnOf);
    return columns.map((column) => `${column} = ${alias}.${column}`).join(', ');
  }

  /** A row as Prisma takes it. */
  toModel(row: Row): Model {
    const entries = this.fields.map((field) => {
      const [type, value] = [this.types[field], row[field]];
      if (value === null) return [field, undefined];
      if (type === 'time') return [field, new Date(value as number)];
      return [field, type === 'digits' ? BigInt(value as string) : value];
    });
    return Object.fromEntries(entries) as Model;
  }

  private allBut(except: (keyof Row)[]): (keyof Row & string)[] {
    return this.fields.filter((field) => !except.includes(field));
  }
}

type Column = Uint8Array | Int32Array | Float64Array;
type Schema = Readonly<Record<string, new (length: number) => Column>>;
export type Columns<Shape extends Schema> = { [Name in keyof Shape]: InstanceType<Shape[Name]> };
export type Row<Shape extends Schema> = Record<keyof Shape, number>;

/** An append-only table of typed-array columns: tens of bytes a row, and cheap to send in parts. */
export class Table<Shape extends Schema> {
  length = 0;
  /** Replaced as the table grows: do not keep a column across `append`. */
  columns: Columns<Shape>;
  private capacity = 16;
  private readonly names: (keyof Shape)[];
  private readonly rowBytes: number;

  constructor(private readonly schema: Shape) {
    this.names = Object.keys(schema);
    this.columns = this.build((name) => new schema[name](this.capacity));
    this.rowBytes = this.names.reduce((sum, name) => sum + this.columns[name].BYTES_PER_ELEMENT, 0);
  }

  /** Room that is reserved but not written takes no memory yet. */
  get bytes(): number {
    return this.length * this.rowBytes;
  }

  append(row: Row<Shape>): number {
    this.reserve(this.length + 1);
    for (const name of this.names) this.columns[name][this.length] = row[name];
    return this.length++;
  }

  /** Copies of the rows from `start` on. */
  slice(start: number): Columns<Shape> {
    return this.build((name) => this.columns[name].slice(start, this.length));
  }

  /** Appends what another table's `slice` gave. */
  extend(rows: Columns<Shape>): void {
    const added = rows[this.names[0]].length;
    this.reserve(this.length + added);
    for (const name of this.names) this.columns[name].set(rows[name], this.length);
    this.length += added;
  }

  private reserve(length: number): void {
    if (length <= this.capacity) return;
    // Unwritten room is free, and outgrown copies are slow to be collected: so grow in few, large steps.
    while (this.capacity < length) this.capacity *= this.capacity < 2 ** 20 ? 16 : 2;
    this.columns = this.build((name) => {
      const column = new this.schema[name](this.capacity);
      column.set(this.columns[name].subarray(0, this.length));
      return column;
    });
  }

  private build(column: (name: keyof Shape) => Column): Columns<Shape> {
    return Object.fromEntries(this.names.map((name) => [name, column(name)])) as Columns<Shape>;
  }
}

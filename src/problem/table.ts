type Column = Int8Array | Uint8Array | Int16Array | Int32Array | Float32Array | Float64Array;
type ColumnType = { new (length: number): Column; readonly BYTES_PER_ELEMENT: number };
/** The widest type of each column. */
type Schema = Readonly<Record<string, typeof Uint8Array | typeof Int32Array | typeof Float64Array>>;
export type Columns<Shape extends Schema> = {
  readonly [Name in keyof Shape]: Shape[Name] extends typeof Uint8Array ? Uint8Array : Column;
};
export type Row<Shape extends Schema> = Record<keyof Shape, number>;

/** Each holds every value of those before it. */
const WIDENINGS = new Map<ColumnType, readonly ColumnType[]>([
  [Uint8Array, [Uint8Array]],
  [Int32Array, [Int8Array, Int16Array, Int32Array]],
  [Float64Array, [Int8Array, Int16Array, Float32Array, Float64Array]],
]);

/** Whether `column` holds it exactly. The branches are alike, but a store that meets five types is slow. */
function stored(column: Column, row: number, value: number): boolean {
  if (column instanceof Int8Array || column instanceof Int16Array || column instanceof Int32Array) {
    column[row] = value;
    return column[row] === value;
  }
  column[row] = value;
  return column[row] === value;
}

/**
 * An append-only table of typed-array columns: tens of bytes a row, and cheap to send in parts.
 * Each column has the narrowest type that holds its values exactly.
 */
export class Table<Shape extends Schema> {
  length = 0;
  private readonly arrays: Record<keyof Shape, Column>;
  private capacity = 16;
  private readonly names: (keyof Shape)[];
  private rowBytes: number;

  constructor(private readonly schema: Shape) {
    this.names = Object.keys(schema);
    this.arrays = this.build((name) => new (this.widenings(name)[0])(this.capacity));
    this.rowBytes = this.names.length;
  }

  /** They are replaced as the table grows: do not keep one across a change to it. */
  get columns(): Columns<Shape> {
    return this.arrays as Columns<Shape>;
  }

  /** Room that is reserved but not written takes no memory yet. */
  get bytes(): number {
    return this.length * this.rowBytes;
  }

  append(row: Row<Shape>): number {
    this.reserve(this.length + 1);
    for (const name of this.names) this.set(name, this.length, row[name]);
    return this.length++;
  }

  set(name: keyof Shape, row: number, value: number): void {
    const column = this.arrays[name];
    if (!stored(column, row, value) && this.widen(name, column.BYTES_PER_ELEMENT + 1))
      this.set(name, row, value);
  }

  /** Copies of the rows from `start` on. */
  slice(start: number): Columns<Shape> {
    return this.build((name) => this.arrays[name].slice(start, this.length)) as Columns<Shape>;
  }

  /** Appends what another table's `slice` gave. */
  extend(rows: Columns<Shape>): void {
    const added = rows[this.names[0]].length;
    this.reserve(this.length + added);
    for (const name of this.names) {
      const width = rows[name].BYTES_PER_ELEMENT;
      if (width > this.arrays[name].BYTES_PER_ELEMENT) this.widen(name, width);
      this.arrays[name].set(rows[name], this.length);
    }
    this.length += added;
  }

  private widenings(name: keyof Shape): readonly ColumnType[] {
    return WIDENINGS.get(this.schema[name]) ?? [];
  }

  /** False if the column may not be that many bytes wide. */
  private widen(name: keyof Shape, width: number): boolean {
    const type = this.widenings(name).find(({ BYTES_PER_ELEMENT }) => BYTES_PER_ELEMENT >= width);
    if (!type) return false;
    this.rowBytes += type.BYTES_PER_ELEMENT - this.arrays[name].BYTES_PER_ELEMENT;
    this.move(name, type);
    return true;
  }

  private reserve(length: number): void {
    if (length <= this.capacity) return;
    // Unwritten room is free, and outgrown copies are slow to be collected: so grow in few, large steps.
    while (this.capacity < length)
      this.capacity *= this.capacity * this.rowBytes < 2 ** 22 ? 16 : 2;
    for (const name of this.names) this.move(name, this.arrays[name].constructor as ColumnType);
  }

  private move(name: keyof Shape, type: ColumnType): void {
    const column = new type(this.capacity);
    column.set(this.arrays[name].subarray(0, this.length));
    this.arrays[name] = column;
  }

  private build(column: (name: keyof Shape) => Column): Record<keyof Shape, Column> {
    const entries = this.names.map((name) => [name, column(name)]);
    return Object.fromEntries(entries) as Record<keyof Shape, Column>;
  }
}

/** One value of an export. A string is always text, whatever it looks like; `null` is an empty cell. */
export type Cell =
  | null
  | string
  /** A canonical decimal, `-1234.50`. */
  | { type: "number"; value: string }
  /** `2002-02-01` */
  | { type: "date"; value: string }
  /** `14:30` */
  | { type: "time"; value: string }
  /** Wall time, `2002-02-01T14:30:00`. */
  | { type: "dateTime"; value: string };

/** A table to export. */
export interface Sheet {
  name: string;
  /** A BCP 47 tag. */
  locale: string;
  columns: readonly string[];
  /** Rows in batches. A batch is asked for only once the reader has taken the one before. */
  pages: AsyncIterable<readonly (readonly Cell[])[]>;
}

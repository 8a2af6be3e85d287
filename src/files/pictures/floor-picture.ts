/** Times are service minutes: 00:30 on the night of the service day is 1470. */
export interface FloorPicture {
  title: string;
  subtitle?: string | undefined;
  locale: string;
  /** In the order to draw them; tables of one area are kept together. */
  tables: readonly FloorTable[];
  bars: readonly FloorBar[];
  slots: readonly FloorSlot[];
  now?: number | undefined;
}

export interface FloorTable {
  id: string;
  name: string;
  seats: number;
  area: string | null;
}

export type BarStatus = 'pending' | 'confirmed' | 'seated' | 'completed' | 'blocked';

/** A booking or a block. For a block, `name` is its reason or empty, and `size` is not shown. */
export interface FloorBar {
  tableIds: readonly string[];
  start: number;
  end: number;
  name: string;
  code: string;
  size: number;
  status: BarStatus;
}

export interface FloorSlot {
  minute: number;
  /** Guests who arrive at this seating. */
  covers: number;
  /** The most guests that inventory takes at this seating. */
  capacity: number;
}

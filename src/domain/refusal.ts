/** Codes are part of the interface: add to them, and never renumber. docs/errors.md lists them. */
export const CODES = {
  unreadableTime: 500,

  offGrid: 1000,
  rangeExists: 1001,
  missingField: 1002,
  badMaxSize: 1003,
  badMaxParties: 1004,
  badRange: 1005,
  bookingsInTheWay: 1006,
  badSetting: 1007,
  badTable: 1008,
  badAdjustment: 1010,
  noSuchService: 1011,

  noInventory: 1100,
  full: 1101,
  past: 1102,
  closed: 1103,
  paused: 1104,
  skippedTime: 1105,
  duplicate: 1106,
  tableUnavailable: 1107,
  outsideOnlineRules: 1108,
  tooManyOpenRequests: 1109,
  neverFits: 1110,
  outgrownTable: 1111,
  guestUnreachable: 1115,

  notFound: 1200,
  wrongStatus: 1201,
  changedMeanwhile: 1202,
  nothingToUndo: 1203,
  keyReused: 1204,

  badInput: 1300,
  tooLong: 1301,
  unreadableDate: 1302,
  notUnderstood: 1303,
  unreadableFile: 1304,
  tooLarge: 1305,

  notStaff: 1400,
  notManager: 1401,
  noRestaurant: 1402,
  badApiKey: 1403,
  rateLimited: 1404,
  notInstalled: 1410,
  installNotAllowed: 1411,
  installIncomplete: 1412,
  unreadableToken: 1413,

  notSaved: 1500,
  fateUnknown: 1501,
  slackUnavailable: 1502,
  notShown: 1503,
  textsOff: 1520,
  optedOut: 1521,
  badSignature: 1522,
} as const;

export type RefusalKind = keyof typeof CODES;

export interface RefusalDetail {
  /** The input at fault, so that a form can show the message on it. */
  field?: string;
  /** The bookings that stand in the way, or the one that this would repeat. */
  bookingIds?: string[];
  /** What was full, where the slot still had a place. */
  limitedBy?: 'covers' | 'seats' | 'tables';
}

/** A "no" with a reason. The message is plain text that names the cause and the next step. */
export class Refusal extends Error {
  readonly kind: RefusalKind;
  readonly code: number;
  readonly detail: RefusalDetail;

  constructor(kind: RefusalKind, message: string, detail: RefusalDetail = {}) {
    super(message);
    this.name = 'Refusal';
    this.kind = kind;
    this.code = CODES[kind];
    this.detail = detail;
  }
}

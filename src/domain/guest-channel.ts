/** A way to reach guests. Each keeps its own record of what a guest has been told. */
export interface GuestChannel {
  /** The field of a booking that says where to send. */
  contact: 'email' | 'phone';
  /** Starts the keys of its notices. */
  keyPrefix: string;
}

export const MAIL: GuestChannel = { contact: 'email', keyPrefix: '' };

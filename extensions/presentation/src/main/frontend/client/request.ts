/** The event by which the launcher asks the editor to do something. */
export const REQUESTED = "lintel:content";

export interface Request {
  action: string;
  /** The editor bar or the explorer's place, whose data attributes say what it is about. */
  host: HTMLElement;
}

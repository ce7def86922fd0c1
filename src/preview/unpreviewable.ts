import { Failure } from "../model/failure.js";

/** A preview cannot be made, or could not be trusted. The command itself may be fine. */
export class Unpreviewable extends Failure {}

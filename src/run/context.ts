import type { PlannedRequest } from '../plan/request.ts';
import type { Sink } from '../sinks/sink.ts';
import type { Context } from '../transport/connection/network.ts';
import type { Signer } from '../transport/message/message.ts';
import type { History } from './history.ts';

/** A request that is under way. */
export interface ActiveRequest extends PlannedRequest {
  readonly sink: Sink;
  readonly history: History;
  readonly signer: Signer | undefined;
}

export interface AttemptContext extends Context {
  /** Whether a success would be the last one needed. Only then may anything be saved. */
  readonly isDecisive: boolean;
  /** When the wait ends, on the clock of `now()`. */
  readonly deadline: number;
}

import type { Project } from '../project/project';
import type { Schema } from './schemas';

/** One row drives the route, the checks on its request, and its part of the OpenAPI description. */
export interface Route {
  readonly method: 'get' | 'post' | 'put';
  /** Below `/api`, with its parameters in braces. */
  readonly path: string;
  readonly summary: string;
  /** A name that ends in `?` is optional. */
  readonly query?: Readonly<Record<string, Schema>>;
  readonly body?: Schema | 'bytes';
  /** JSON of that schema, or a file of one of these media types. */
  readonly answer: Schema | readonly string[];
  /** Gives the answer's value, or else a `Response`. Throws `Failure`. */
  run(call: Call): unknown;
}

/** A request that has passed its route's checks. */
export interface Call {
  readonly project: Project;
  readonly catalog: string;
  readonly message: string;
  readonly mark: string;
  readonly query: Readonly<Record<string, string | undefined>>;
  readonly body: unknown;
  /** Aborted once the client has stopped waiting. */
  readonly signal: AbortSignal;
}

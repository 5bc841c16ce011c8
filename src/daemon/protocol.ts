// The socket API: JSON-RPC 2.0, one message a line.
import type {
  DiffRequest,
  DiffResponse,
  EditRequest,
  LintRequest,
  LintResponse,
  Update,
  ViewRequest,
} from '../workspace/workspace.js';

/** The longest line that the daemon reads. */
export const MAX_MESSAGE_BYTES = 32 * 2 ** 20;

/** A client's further requests wait while so many of its own run. */
export const MAX_RUNNING = 16;

export const RpcCode = {
  parseError: -32700,
  invalidRequest: -32600,
  methodNotFound: -32601,
  invalidParams: -32602,
  internalError: -32603,
  /** An error that the user can fix; `data.exitCode` says which kind. */
  refused: -32000,
  cancelled: -32800,
} as const;

export type Id = string | number | null;

export interface DaemonStatus {
  running: true;
  pid: number;
  socket: string;
  version: string;
  /** The version, with a hash of the code. */
  build: string;
  node: string;
  root: string;
  uptimeSeconds: number;
  memoryBytes: number;
  subscriptions: number;
  /** How the tree is watched. */
  watching: 'events' | 'polling' | 'off';
  /** Since it started: the texts that were linted, and those that were answered from the cache. */
  linted: number;
  cached: number;
}

export interface ViewError {
  message: string;
  /** The exit code that a command would give. */
  code: number;
}

interface WithProgress {
  /** Send `progress` notifications while the request runs. */
  readonly progress?: boolean;
}

/** Each method's parameters and result. */
export interface Methods {
  lint: [LintRequest & WithProgress, LintResponse];
  diff: [DiffRequest & WithProgress, DiffResponse];
  edit: [EditRequest, { text: string }];
  refs: [object, { refs: string[] }];
  /** The result holds the view as it is now, or why there is none yet. */
  subscribe: [ViewRequest & WithProgress, { subscription: Id } & (Update | { error: ViewError })];
  unsubscribe: [{ subscription?: Id }, Record<string, never>];
  cancel: [{ id: Id }, Record<string, never>];
  status: [object, DaemonStatus];
  shutdown: [object, Record<string, never>];
}

/** A subscription goes by the id of the request that made it. */
export interface Notifications {
  results: { subscription: Id } & Update;
  error: { subscription: Id } & ViewError;
  progress: { id: Id; done: number; total: number };
}

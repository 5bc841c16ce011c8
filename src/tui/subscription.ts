// Keeps one live view going: through changes of what is asked for, and the loss of the daemon.
import { ExitCode, messageOf } from '../core/errors.js';
import type { LiveWorkspace, ViewListener, ViewRequest } from '../workspace/workspace.js';
import type { FeedEvent } from './model/feed.js';

/** The wait before subscribing again doubles from the first to the last, so a daemon that keeps dying is no busy loop. */
const FIRST_RETRY_MILLISECONDS = 250;
const LAST_RETRY_MILLISECONDS = 8000;

/** A run that changes no result ends without an update, so its bar goes once it has been quiet for this long. */
const PROGRESS_MILLISECONDS = 2000;

/** Fewer files than this are done before a bar could be read. */
const MANY_FILES = 10;

export class Subscription {
  private wanted: string | undefined;
  private end = () => {};
  private retryDelay = FIRST_RETRY_MILLISECONDS;

  constructor(
    private readonly workspace: LiveWorkspace,
    private readonly emit: (event: FeedEvent) => void,
  ) {}

  /** Does nothing if that is what it follows already. */
  follow(request: ViewRequest): void {
    if (this.wanted === JSON.stringify(request)) return;
    this.wanted = JSON.stringify(request);
    this.emit({ type: 'loading' });
    this.subscribe(request);
  }

  close(): void {
    this.end();
  }

  private subscribe(request: ViewRequest): void {
    this.end();
    let isCurrent = true;
    let whole = true;
    let timer: NodeJS.Timeout | undefined;
    const emit = (event: FeedEvent, then?: () => void, delay = 0) => {
      if (!isCurrent) return;
      clearTimeout(timer);
      if (then) timer = setTimeout(then, delay);
      this.emit(event);
    };
    const retry = (event: FeedEvent) => {
      emit(event, () => this.subscribe(request), this.retryDelay);
      this.retryDelay = Math.min(this.retryDelay * 2, LAST_RETRY_MILLISECONDS);
    };
    const endProgress = () => emit({ type: 'progress', progress: undefined });

    const listener: ViewListener = {
      onUpdate: (update) => {
        emit({ type: 'update', update, whole });
        [whole, this.retryDelay] = [false, FIRST_RETRY_MILLISECONDS];
      },
      onError: (error) => emit({ type: 'failed', error }),
      onProgress(done, total) {
        if (total >= MANY_FILES)
          emit({ type: 'progress', progress: { done, total } }, endProgress, PROGRESS_MILLISECONDS);
      },
      onClose: () => retry({ type: 'lost' }),
    };
    const subscribed = this.workspace
      .subscribe(request, listener)
      .catch((error) => retry({ type: 'failed', error: { message: messageOf(error), code: ExitCode.fatal } }));
    this.end = () => {
      isCurrent = false;
      clearTimeout(timer);
      // A daemon that has gone has no subscription left to end.
      subscribed.then((unsubscribe) => unsubscribe?.()).catch(() => {});
    };
  }
}

// Holds the state, feeds it from the workspace, and carries out what keys ask for.
import { messageOf } from '../core/errors.js';
import { locateProject } from '../git/locate.js';
import type { Position } from '../syntax/lines.js';
import type { LiveWorkspace, Request } from '../workspace/workspace.js';
import type { Effect } from './model/commands.js';
import type { FeedName } from './model/feed.js';
import type { Size } from './model/layout.js';
import { press } from './model/keys.js';
import { receive, relist, reveal } from './model/reduce.js';
import { initialState, type Notice, type Start, type State, type Surroundings } from './model/state.js';
import { Repairs } from './repairs.js';
import { Subscription } from './subscription.js';

export interface Setup extends Pick<Start, 'cwd' | 'view' | 'base'> {
  readonly workspace: LiveWorkspace & Pick<Surroundings, 'host'>;
  readonly request: Request;
}

/** What the dashboard needs of the terminal. */
export interface Shell {
  readonly size: Size;
  edit(file: string, position: Position): void;
  suspend(): void;
  redraw(): void;
  quit(): void;
}

export class Dashboard {
  state: State;
  private readonly request: Request;
  private readonly subscriptions: Record<FeedName, Subscription>;
  private readonly repairs: Repairs;
  private readonly watchers = new Set<() => void>();
  private announcing: NodeJS.Immediate | undefined;
  private writing: Promise<void> | undefined;

  constructor(
    private readonly setup: Setup,
    private readonly shell: Shell,
  ) {
    const { workspace, cwd, view, base } = setup;
    const subscription = (name: FeedName) =>
      new Subscription(workspace, (event) => {
        const surroundings = event.type === 'progress' ? {} : this.surroundings();
        this.set(receive({ ...this.state, ...surroundings }, name, event));
      });
    // An unsafe fix is offered on its own, and never among others.
    this.request = { ...setup.request, details: true, unsafeFixes: false };
    this.state = initialState({ cwd, view, base, size: shell.size, ...this.surroundings() });
    this.subscriptions = { all: subscription('all'), diff: subscription('diff') };
    this.repairs = new Repairs(workspace, this.request, (writing) => this.set({ ...this.state, writing }));
    this.follow();
  }

  /** Hears of changes to the state, once for all those that came together. */
  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  press(key: string): void {
    const { view, base } = this.state;
    const { effect, ...state } = press(this.state, key);
    this.set(state);
    if (state.view !== view || state.base !== base) this.follow();
    if (effect) this.perform(effect).catch((error) => this.tell({ tone: 'error', text: messageOf(error) }));
  }

  limitScroll(limit: number): void {
    if (this.state.scroll > limit) this.set({ ...this.state, scroll: limit });
  }

  resize(): void {
    this.set(reveal({ ...this.state, size: this.shell.size }));
  }

  /** Waits for the file that is being changed. */
  async close(): Promise<void> {
    this.repairs.stop();
    for (const subscription of Object.values(this.subscriptions)) subscription.close();
    await this.writing?.catch(() => {});
  }

  private set(state: State): void {
    this.state = state;
    this.announcing ??= setImmediate(() => {
      this.announcing = undefined;
      for (const watcher of this.watchers) watcher();
    });
  }

  private tell(notice: Notice): void {
    this.set({ ...this.state, notice });
  }

  private surroundings(): Surroundings {
    const { host, root } = this.setup.workspace;
    return { host, inGit: !!locateProject(root).git };
  }

  /** The whole project is linted only once it is asked for, and then followed for good. */
  private follow(): void {
    const { view, base } = this.state;
    if (view === 'all') this.subscriptions.all.follow(this.request);
    this.subscriptions.diff.follow({ ...this.request, base, scope: view === 'all' ? 'files' : view });
    this.set(relist(this.state));
  }

  private async perform(effect: Effect): Promise<void> {
    const { view, base } = this.state;
    switch (effect.type) {
      case 'fix':
        return this.write(() => this.repairs.fix(effect.order, view === 'all' ? undefined : { scope: view, base }));
      case 'disable':
        return this.write(() => this.repairs.disable(effect.item));
      case 'undo':
        return this.write(() => this.repairs.undo());
      case 'edit':
        return this.shell.edit(effect.file, effect.position);
      case 'cancel':
        return this.repairs.cancel();
      case 'listRefs': {
        const { refs } = await this.setup.workspace.refs();
        return this.set({ ...this.state, refs });
      }
      default:
        return this.shell[effect.type]();
    }
  }

  /** Changes are made in the order of their keys, so that an undo takes back the fix before it. */
  private write(change: () => Promise<Notice>): Promise<void> {
    const run = async () => {
      try {
        this.tell(await change());
      } finally {
        this.set({ ...this.state, writing: undefined });
      }
    };
    return (this.writing = (this.writing ?? Promise.resolve()).then(run, run));
  }
}

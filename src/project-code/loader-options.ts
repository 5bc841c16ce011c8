// Whether the user has set up how modules load, as for tsx or Yarn's Plug'n'Play. Node's own loader then does it all.
import { lazy } from '../syntax/memo.js';
import type { Variables } from './facts.js';
import { thread, unrecorded } from './recorder.js';

const LOADER_OPTION = /^(?:-r|--require|--import|--loader|--experimental-loader)(=|$)/;

/** Those of this thread's options, with their values. */
export const loaderOptions = (): string[] =>
  process.execArgv.flatMap((option, i, all) => {
    const match = LOADER_OPTION.exec(option);
    return !match ? [] : match[1] ? [option] : all.slice(i, i + 2);
  });

export const hasLoader = ({ NODE_OPTIONS = '' }: Variables): boolean =>
  !!process.versions.pnp ||
  loaderOptions().length > 0 ||
  NODE_OPTIONS.split(/[\s"]+/).some((option) => LOADER_OPTION.test(option));

const startedWithLoader = lazy(() => unrecorded(() => hasLoader(process.env)));

/** A thread that is shared with a caller may have any loader. */
export const mayBypassLoader = (): boolean => (thread.isDedicated || thread.isCommand) && !startedWithLoader();

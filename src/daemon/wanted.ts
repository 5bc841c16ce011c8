/** Whether the environment asks for a daemon. In CI there is no later command for one to serve. */
export function wantsDaemon({ HEMLINE_DAEMON, CI } = process.env): boolean {
  if (HEMLINE_DAEMON) return HEMLINE_DAEMON !== '0';
  return !CI || CI === 'false' || CI === '0';
}

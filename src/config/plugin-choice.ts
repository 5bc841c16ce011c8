/** What runs for a plugin whose rules are built in. */
export interface PluginChoice {
  readonly name: string;
  readonly version: string;
  /** Why the plugin itself runs, as a clause. None if the built-in rules do. */
  readonly reason?: string | undefined;
}

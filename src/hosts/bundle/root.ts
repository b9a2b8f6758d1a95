// The root of the bundle. One build holds every host, so that what they share stands in it once.
// "eager" puts a host in the main file, and still runs it only when it is asked for.
export const action = (): Promise<unknown> =>
  import(/* webpackMode: 'eager' */ '../action/main.ts');
export const cli = (): Promise<unknown> => import(/* webpackMode: 'eager' */ '../cli/main.ts');
export const setProxy = (): Promise<unknown> =>
  import(/* webpackMode: 'eager' */ '../set-proxy/main.ts');

// The root of the bundle. One build holds every host, so that what they share stands in it once.
export const action = (): Promise<unknown> => import('../action/main.ts');
export const cli = (): Promise<unknown> => import('../cli/main.ts');
export const setProxy = (): Promise<unknown> => import('../set-proxy/main.ts');
export const install = async (): Promise<void> => {
  await (await import('../install/action.ts')).main();
};
export const xzWorker = async (): Promise<void> => {
  await (await import('../../archive/xz-worker.ts')).decodeXz();
};

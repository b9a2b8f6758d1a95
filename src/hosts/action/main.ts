import { runAction } from './action.ts';
import { exit } from '../process.ts';

void runAction().then((status) => {
  exit(status, process.stdout);
});

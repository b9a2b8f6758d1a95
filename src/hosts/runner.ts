import { error, info, setSecret, warning } from '@actions/core';
import type { Reporter } from '../log/log.ts';

export const runnerReporter: Reporter = { info, warning, error, mask: setSecret };

import { Option } from 'commander';
import { wholeNumber } from './arguments.ts';

const WEEK = 7 * 24 * 3600;

export const workersOption = (least = 0): Option =>
  new Option('--workers <n>', 'how many threads to use (default: one for each core)').argParser(
    wholeNumber(1024, least),
  );

export const queueOption = (): Option =>
  new Option('--queue <url>', 'have the runs done by `l3sim worker`s, through this Redis server').conflicts('workers');

export const queueTimeoutOption = (): Option =>
  new Option('--queue-timeout <seconds>', 'give up after so long with no worker, or with Redis lost')
    .argParser(wholeNumber(WEEK, 1))
    .default(300);

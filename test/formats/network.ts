import { lines } from './reading.js';

/** A made-up airline network. Its legs are on lines 4 to 6, trips on 9 to 12, periods on 14 to 16. */
export const NETWORK = lines(
  '# Two towns and a hub',
  '3',
  '3',
  '1 0 2',
  '0 1 4',
  '0 2 1',
  '',
  '4',
  '1 0 0 30.0',
  '0 1 0 45.5',
  '1 2 0 80.0',
  '1 2 1 210.0',
  '# Dear requests come late',
  '0\t[ 1 0 0 ]\t0.7\t[ 0 1 0 ]\t0.2\t[ 1 2 0 ]\t0.1\t[ 1 2 1 ]\t0.0\t',
  '1\t[ 1 0 0 ]\t0.25\t[ 0 1 0 ]\t0.0\t[ 1 2 0 ]\t5.0E-2\t[ 1 2 1 ]\t0.4\t',
  '2\t[ 1 0 0 ]\t0.0\t[ 0 1 0 ]\t0.0\t[ 1 2 0 ]\t0.0\t[ 1 2 1 ]\t0.45\t',
);

import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Scheduler } from '../../core/scheduler.ts';
import { until } from '../../testing/helpers.ts';
import { collisionOf, isMade, Workshop } from './workshop.ts';

const MODULI = [1000000007n, 998244353n];

/** Enough to pay for a thread. Each test has its own bases, since what is made is remembered. */
const ordersFrom = (first) =>
  Array.from({ length: 500 }, (_, at) => ({
    hashes: MODULI.map((modulus) => ({ base: BigInt(first + at), modulus })),
    reach: 12,
    twoWay: false,
    quick: true,
  }));

function holds(order) {
  const list = collisionOf(order);
  const sumUnder = ({ base, modulus }) => list.reduce((sum, it) => sum * base + BigInt(it), 0n) % modulus;
  return list.some(Boolean) && order.hashes.every((hash) => sumUnder(hash) === 0n);
}

function workshopWith(spareCores) {
  const workshop = new Workshop(new Scheduler(spareCores + 1), spareCores);
  onTestFinished(() => workshop.close());
  return workshop;
}

test('a spare core makes what is foreseen, each for its own hashes', async () => {
  const tooLarge = { hashes: [{ base: 3n, modulus: 2n ** 600n }], reach: 12, twoWay: false, quick: true };
  const orders = ordersFrom(1000);
  workshopWith(1).foresee([...orders, tooLarge]);
  await until(() => [...orders, tooLarge].every(isMade), 'the collisions');
  expect([orders.every(holds), collisionOf(tooLarge)]).toEqual([true, null]);
});

test.for([0, 3])('with %i spare cores, all that was asked for is made on return', async (spareCores) => {
  const orders = ordersFrom(2000 + 1000 * spareCores);
  const workshop = workshopWith(spareCores);
  workshop.foresee(orders);
  await workshop.prepare(orders.slice(100, 400));
  expect(orders.slice(100, 400).every((order) => isMade(order) && holds(order))).toBe(true);
});

test('a thread that dies with work in hand leaves it to this one', async () => {
  const dying = vi.spyOn(Worker.prototype, 'postMessage').mockImplementation(function () {
    void this.terminate();
  });
  onTestFinished(() => dying.mockRestore());
  const orders = ordersFrom(9000);
  const workshop = workshopWith(1);
  workshop.foresee(orders);
  await until(() => dying.mock.calls.length > 0, 'the first portion');
  await workshop.prepare(orders.slice(0, 10));
  expect(orders.slice(0, 10).every(isMade)).toBe(true);
});

import { parentPort } from 'node:worker_threads';
import { fill, type Order } from './order.ts';

parentPort?.on('message', (orders: Order[]) => parentPort?.postMessage(orders.map(fill)));

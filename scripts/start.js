// `npm start`: makes the checkout ready, then runs the command where the user typed it.
import './ready.js';

process.chdir(process.env.INIT_CWD ?? '.');
await import('../dist/hashjudge.cjs');

#!/usr/bin/env node
// The command. It starts the smallest bundle that holds the subcommand, from the bytecode that the build made of it.
// Another version of Node refuses that bytecode, and compiles the source as usual.
const { existsSync, readFileSync } = require('node:fs');
const { Script } = require('node:vm');

const QUICK = { test: 'learner', hack: 'learner', stress: 'learner', collide: 'collide', spec: 'spec' };
const name = Object.hasOwn(QUICK, process.argv[2]) ? QUICK[process.argv[2]] : 'commands';
const [filename, bytecode] = [`${__dirname}/${name}.cjs`, `${__dirname}/.${name}.bytecode`];
const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
const start = new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext();
start(require, __filename, (specifier) => import(specifier));

const { setFlagsFromString } = require('node:v8');
const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

// Each API test file gets a new copy of Prisma's WebAssembly, and ends before optimising it would pay.
setFlagsFromString('--wasm-tiering-budget=2000000000');

// Jest compiles every module anew for each test file. From a worker's second file on, V8 reads its bytecode instead.
const { compileFunction } = vm;
const bytecode = new Map();
vm.compileFunction = (source, parameters, options = {}) => {
  const known = bytecode.get(options.filename);
  if (known?.source === source)
    return compileFunction(source, parameters, { ...options, cachedData: known.cachedData });
  const compiled = compileFunction(source, parameters, { ...options, produceCachedData: true });
  bytecode.set(options.filename, { source, cachedData: compiled.cachedData });
  return compiled;
};

// Not Date or the timers: fake timers replace those.
const BUILT_INS =
  `Array ArrayBuffer BigInt Boolean Buffer DataView Error Float64Array Function Int32Array Intl JSON Map
  Math Number Object Promise Proxy Reflect RegExp Set String Symbol TypeError Uint16Array Uint32Array Uint8Array WeakMap
  WeakSet isFinite isNaN parseFloat parseInt`.split(/\s+/);

/** Jest's Node environment, less the overheads that cost the most. */
module.exports = class QuickEnvironment extends TestEnvironment {
  constructor(...args) {
    super(...args);
    // Each look-up of a sandbox's global goes through C++ and a proxy; that of a top-level variable does not.
    vm.runInContext(`let { ${BUILT_INS.join()} } = globalThis;`, this.context);
    // Jest asks for 100 frames, and each `expect` takes a stack.
    this.global.Error.stackTraceLimit = 20;
    this.global.requireOncePerWorker = (name) => require(name);
  }
};

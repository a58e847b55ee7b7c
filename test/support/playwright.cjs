// Stands for playwright-core under Jest, whose sandbox would load it anew for each file.
module.exports = globalThis.requireOncePerWorker('playwright-core');

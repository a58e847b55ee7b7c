import { rmSync } from 'node:fs';
import { startEmbedded } from '../../src/operations/embedded/embedded-postgres';
import { sqlOn } from './fresh-database';

// Runs until its parent lets go of it, or dies.
const dataDir = process.argv[2];
const store = await startEmbedded(dataDir);
// No test crashes this server: those that do start their own.
await sqlOn(store.url, 'ALTER SYSTEM SET fsync = off');
await sqlOn(store.url, 'SELECT pg_reload_conf()');
process.on('SIGINT', () => undefined);
process.on('disconnect', () => store.close().then(() => rmSync(dataDir, { recursive: true })));
process.send(store.url);

// Runs Azurite for exactly as long as standard input stays open. So it saves its data and ends with the process that
// started it, on any system and however that process ends.

// Ctrl-C reaches the whole process group, but the host still needs storage while it stops: signals are ignored.
const signals = ['SIGINT', 'SIGTERM'];
signals.forEach(signal => process.on(signal, () => {}));

let started = false;
process.on('newListener', (event, listener) => {
  if (signals.includes(event)) {
    // Azurite listens for signals as the last thing that it does on starting.
    started = true;
    queueMicrotask(() => process.removeListener(event, listener));
  }
});

// Once the data is saved, a client's idle connection must not keep the process alive.
require('node:diagnostics_channel').subscribe('net.server.socket', ({ socket }) => socket.unref());

// Nobody may be reading the output any more.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

process.stdin.on('end', () => (started ? process.emit('message', 'shutdown') : process.exit(1))).resume();

require('azurite/dist/src/azurite');

/**
 * A reader that has seen enough, such as `head`, closes the pipe. The rest of the output is then dropped, but the
 * command goes on: to stop there could leave a publish undone behind an exit code of 0.
 */
export function tolerateClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
  }
}

"""Runs a shell in a pseudo-terminal, joined to standard input and output. Each line on descriptor 3 sets its size."""
import fcntl, os, select, struct, sys, termios

pid, terminal = os.forkpty()
if pid == 0:
    os.execv("/bin/sh", ["sh", "-i"])

while True:
    ready, _, _ = select.select([3, 0, terminal], [], [])
    try:
        data = os.read(ready[0], 65536)
    except OSError:
        data = b""
    if not data:
        # Closing the terminal hangs up on all that runs in it.
        sys.exit()
    if ready[0] == 3:
        columns, rows = map(int, data.split()[-2:])
        fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))
    else:
        os.write(1 if ready[0] == terminal else terminal, data)

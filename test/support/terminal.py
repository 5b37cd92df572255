"""Runs a command on a pseudo-terminal of so many rows and columns, and prints all that it wrote there."""

import fcntl
import os
import pty
import struct
import subprocess
import sys
import termios

rows, columns, *command = sys.argv[1:]
ours, theirs = pty.openpty()
fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", int(rows), int(columns), 0, 0))
child = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs)
os.close(theirs)
try:
    while written := os.read(ours, 65536):
        sys.stdout.buffer.write(written)
except OSError:  # Linux ends the reading of a closed terminal in this way.
    pass
sys.exit(child.wait())

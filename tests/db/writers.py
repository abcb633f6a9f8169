"""Real writer processes for test_durability.py. Each prints a record's id once it is acknowledged.

They are forked from this one, which has the imports and the result but no open connection.
"""

import os
import random
import resource
import signal
import sys
import time

import shafthub
from shafthub.service.archive.archive import Archive  # noqa: F401

RESULT = shafthub.calculate("key.check", d=50, length=63, torque=300)


def start_writer(database, records, ready=None):
    if pid := os.fork():
        return pid
    status = 1
    try:
        with shafthub.open(database) as archive:
            for number in range(records):
                os.write(1, f"{archive.save(RESULT).id}\n".encode())
                if ready and number == 0:
                    os.write(ready, b".")
        status = 0
    except shafthub.StorageError as error:
        os.write(2, str(error).encode())
        status = 3
    finally:
        os._exit(status)


def wait(pid):
    return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])


def crowd(database):
    return max(map(wait, [start_writer(database, 25) for _ in range(8)]))


def kills(database):
    chance, (heard, ready) = random.Random(1), os.pipe()
    for _ in range(50):
        pair = [start_writer(database, 10_000, ready) for _ in range(2)]
        os.read(heard, 2)
        for pid in pair:
            time.sleep(chance.uniform(0, 0.02))
            os.kill(pid, signal.SIGKILL)
        assert [wait(pid) for pid in pair] == [-signal.SIGKILL] * 2
    return 0


def full_disk(database):
    room = os.path.getsize(database) + 300_000
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))
    return wait(start_writer(database, 10_000))


sys.exit(globals()[sys.argv[1]](sys.argv[2]))

"""What the package does to its process: threads, signals, memory and imports."""

import itertools
import signal
import subprocess
import sys
import threading
import time

import pytest

import combirank as cr

# Each takes many seconds, unless it is stopped.
LONG_WORK = [
    "cr.SetPartitions(10_000)[10**20_000]",
    "cr.KIntegerPartitions(20_020, 20).shuffle(1)[:100].to_numpy()",
    "cr.Permutations(100).shuffle(1)[: 10**7].to_numpy()",
    "cr.Permutations(400).unrank_many(np.full(10**6, 10**800, object))",
    "cr.KSubsets(10**18, 100).sample(10**6, seed=1)",
    "collections.deque(cr.Permutations(20), 0)",
]


def python(code, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True, **options}
    return subprocess.Popen([sys.executable, "-c", code], **options)


def output(process):
    with process:
        try:
            return process.communicate(timeout=60)[0]
        finally:
            process.kill()


@pytest.mark.parametrize("work", LONG_WORK)
def test_long_work_answers_ctrl_c(work):
    process = python(f"""
import collections, signal, numpy as np, combirank as cr
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    print("working", flush=True)
    {work}
except KeyboardInterrupt:
    print("stopped", cr.KSubsets(4, 2)[5])
""")
    assert process.stdout.readline() == "working\n"
    time.sleep(0.3)
    process.send_signal(signal.SIGINT)
    assert output(process) == "stopped (2, 3)\n"
    assert process.returncode == 0


@pytest.mark.parametrize(
    "work",
    [
        lambda: cr.Permutations(10).shuffle(1)[:300_000].to_numpy(),
        lambda: cr.Permutations(100_000)[-1],
        lambda: cr.SetPartitions(500).sample(5),
        lambda: cr.KSubsets(52, 5).sample(200_000),
    ],
)
def test_long_work_lets_another_thread_run(work):
    """With no forced switch, the other thread runs only if the GIL is released."""
    go, ran = threading.Event(), []
    thread = threading.Thread(target=lambda: go.wait() and ran.append(True))
    interval = sys.getswitchinterval()
    work()  # An import would release it too.
    sys.setswitchinterval(1000)
    try:
        thread.start()
        go.set()
        work()
        assert ran
    finally:
        sys.setswitchinterval(interval)
        thread.join()


def test_threads_that_share_an_iterator_get_each_item_once():
    items, taken = iter(cr.permutations(range(200))[:5000]), [[], [], []]
    threads = [threading.Thread(target=mine.extend, args=[items]) for mine in taken]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    expected = itertools.islice(itertools.permutations(range(200)), 5000)
    assert sorted(itertools.chain(*taken)) == list(expected)


@pytest.mark.skipif(sys.platform != "linux", reason="it limits the address space")
@pytest.mark.parametrize(
    "work",
    [
        "cr.Permutations(12).to_numpy()",
        "list(filter(None, cr.KSubsets(10**6, 3)))",
        "list(filter(None, cr.grid(a=range(10**4), b=range(10**4))))",
        "cr.Permutations(30).sample(10**12)",
        "cr.Permutations(100).sample(10**6)",
    ],
)
def test_a_lack_of_memory_is_a_memory_error(work):
    code = f"""
import resource, numpy, psutil, combirank as cr
resource.setrlimit(resource.RLIMIT_AS, (psutil.Process().memory_info().vms + 2**27,) * 2)
try:
    {work}
except MemoryError:
    print("no memory")
"""
    assert output(python(code)) == "no memory\n"


def test_numpy_and_dask_are_not_imported_until_they_are_needed():
    code = """
import sys, combirank as cr
hands = cr.combinations("abca", 2).shuffle(1)[1:]
hands.index(hands.sample(1)[0]), list(hands)
print({"numpy", "dask"} & set(sys.modules))
"""
    assert output(python(code)) == "set()\n"


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a timer's signal")
def test_a_signal_handler_may_take_an_item():
    code = """
import collections, signal, combirank as cr
items = iter(cr.Permutations(20))
signal.signal(signal.SIGALRM, lambda *_: exit(str(len(next(items)))))
signal.setitimer(signal.ITIMER_REAL, 0.1)
collections.deque(items, 0)
"""
    assert output(python(code)) == "20\n"


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a timer's signal")
@pytest.mark.parametrize("call", ["next", "operator.length_hint"])
def test_an_iterator_that_is_entered_in_mid_item_refuses(call):
    code = f"""
import operator, signal, combirank as cr
items = iter(cr.KIntegerPartitions(20_020, 20).shuffle(1))
signal.signal(signal.SIGALRM, lambda *_: {call}(items))
signal.setitimer(signal.ITIMER_REAL, 0.05, 0.05)
try:
    any(item is None for item in items)
except ValueError as error:
    signal.setitimer(signal.ITIMER_REAL, 0)
    print(error)
"""
    process = python(code)
    assert output(process) == "the iterator is already executing\n"

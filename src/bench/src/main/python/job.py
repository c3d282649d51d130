"""The job of dev.gyre.bench.jobs.Job, shown by rich or tqdm with their defaults: job.py PEER TASKS UPDATES MILLIS."""
import sys
import time

TOTAL = 500
peer, tasks, updates, millis = sys.argv[1], *map(int, sys.argv[2:])


def run(steps):
    start = time.monotonic()
    for update in range(1, updates + 1):
        time.sleep(max(0, start + millis / 1000 * update / updates - time.monotonic()))
        for step in steps:
            step()
    time.sleep(max(0, start + millis / 1000 - time.monotonic()))


if peer == "rich":
    from rich.progress import Progress

    with Progress() as progress:
        ids = [progress.add_task("Working", total=TOTAL) for _ in range(tasks)]
        run([lambda each=each: progress.advance(each) for each in ids])
else:
    from tqdm import tqdm

    bars = [tqdm(desc="Working", total=TOTAL, position=row) for row in range(tasks)]
    run([bar.update for bar in bars])
    for bar in bars:
        bar.close()

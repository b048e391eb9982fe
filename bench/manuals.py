"""One option of a manual page, beside man formatting the same page."""

import shutil
import subprocess
from pathlib import Path

from timing import compare, medians, start_comparisons

RIVAL = "man -P cat tar"


def run() -> None:
    """Time a view with nothing in the cache, not even the list of pages, and then a repeat."""
    if not shutil.which("man") or subprocess.run(RIVAL.split(), capture_output=True).returncode:
        print("\nThe manual pages are left out, since man cannot show tar(1) here.")
        return
    cache = Path("manual-cache").resolve()
    ours = f"env XDG_CACHE_HOME={cache} vmshelp @man tar --exclude"
    # At its usual width, man-db may show a copy that it formatted earlier.
    theirs = f"env MANWIDTH=81 {RIVAL}"
    start_comparisons("Manual pages")
    first, beside_first = medians(ours, theirs, prepare=f"rm -rf {cache}")
    compare("`@man tar --exclude`, first view", first, f"`{RIVAL}`", beside_first)
    repeat, beside_repeat = medians(ours, theirs)
    compare("`@man tar --exclude`, repeat view", repeat, f"`{RIVAL}`", beside_repeat)

"""Drives a headless Chromium through its DevTools pipe, which needs no driver and no port."""

import json
import os
import select
import subprocess
import time
from pathlib import Path
from typing import Any

import harness

DEADLINE = 180  # seconds for one command or one wait; only a failing test takes this long

FLAGS = [
    "--headless",
    "--remote-debugging-pipe",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


class Chromium:
    def __init__(self, profile: Path) -> None:
        harness.need("chromium")
        flags = [*FLAGS, f"--user-data-dir={profile}"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")  # it refuses to run as root otherwise
        # It reads commands from descriptor 3, and writes to 4.
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", *flags],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
        )
        self.unread = b""
        self.last_id = 0
        self.session: dict[str, str] = {}
        self.events: list[dict[str, Any]] = []

    def close(self) -> None:
        self.session = {}
        try:
            self.send("Browser.close")
            self.process.communicate(timeout=DEADLINE)
        finally:
            self.process.kill()
            self.process.wait()

    def send(self, method: str, **params: Any) -> None:
        assert self.process.stdin
        self.last_id += 1
        message = {"id": self.last_id, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(message).encode() + b"\0")

    def receive(self, deadline: float) -> dict[str, Any]:
        assert self.process.stdout
        while b"\0" not in self.unread:
            left = max(deadline - time.monotonic(), 0)
            ready, _, _ = select.select([self.process.stdout], [], [], left)
            assert ready and left, f"Chromium did not answer within {DEADLINE} seconds"
            more = self.process.stdout.read(1 << 16)
            assert more, "Chromium is not installed, or has died"
            self.unread += more
        text, self.unread = self.unread.split(b"\0", 1)
        message: dict[str, Any] = json.loads(text)
        if "method" in message:
            self.events.append(message)
        return message

    def call(self, method: str, **params: Any) -> Any:
        self.send(method, **params)
        deadline = time.monotonic() + DEADLINE
        while (reply := self.receive(deadline)).get("id") != self.last_id:
            pass
        assert "result" in reply, reply
        return reply["result"]

    def heard(self, method: str) -> list[Any]:
        return [event["params"] for event in self.events if event["method"] == method]

    def open(self, url: str, phone: bool = False, dark: bool = False, scripts: bool = True) -> None:
        """Load a page in a new tab."""
        self.session = {}
        tab = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **tab)
        width, height = (375, 667) if phone else (1280, 800)
        self.call(
            "Emulation.setDeviceMetricsOverride",
            width=width,
            height=height,
            deviceScaleFactor=1,
            mobile=phone,
        )
        scheme = {"name": "prefers-color-scheme", "value": "dark" if dark else "light"}
        self.call("Emulation.setEmulatedMedia", features=[scheme])
        self.call("Emulation.setScriptExecutionDisabled", value=not scripts)
        for domain in ("Page", "Runtime", "Network"):
            self.call(f"{domain}.enable")
        self.events = []
        self.call("Page.navigate", url=url)
        self.wait_for("location.protocol === 'file:' && document.readyState === 'complete'")

    def evaluate(self, expression: str) -> Any:
        reply = self.call("Runtime.evaluate", expression=expression, returnByValue=True)
        assert "exceptionDetails" not in reply, reply
        return reply["result"].get("value")

    def wait_for(self, condition: str) -> None:
        deadline = time.monotonic() + DEADLINE
        while not self.evaluate(f"Boolean({condition})"):
            assert time.monotonic() < deadline, f"never came true: {condition}"
            time.sleep(0.01)

    def click(self, selector: str) -> None:
        """Click with the mouse near the left end of an element."""
        x, y = self.evaluate(
            f"""(element => {{
                element.scrollIntoView({{block: "center"}});
                const box = element.getClientRects()[0];
                return [box.left + 4, box.top + Math.min(box.height / 2, 12)];
            }})(document.querySelector({json.dumps(selector)}))"""
        )
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)

    def type(self, text: str) -> None:
        for character in text:
            key = "Enter" if character == "\r" else character
            self.call("Input.dispatchKeyEvent", type="keyDown", key=key, text=character)

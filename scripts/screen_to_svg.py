"""Turns the output of `tmux capture-pane -p -e -N` into SVG. --light draws it black on white."""

import dataclasses
import html
import re
import sys
from collections.abc import Iterator

CELL_WIDTH, CELL_HEIGHT, BASELINE, MARGIN = 8.4, 18, 13.5, 12
PAPER, INK = ("#ffffff", "#1c1c1c") if "--light" in sys.argv else ("#16181d", "#d8dade")
FONTS = "ui-monospace, 'DejaVu Sans Mono', Menlo, Consolas, monospace"
BASIC = ("#000000", "#cd0000", "#00cd00", "#cdcd00", "#0000ee", "#cd00cd", "#00cdcd", "#e5e5e5")


@dataclasses.dataclass
class Pen:
    ink: str = INK
    paper: str = PAPER
    bold: bool = False
    underline: bool = False
    reverse: bool = False


def color(number: int) -> str:
    """One of xterm's 256."""
    if number < 16:
        return BASIC[number % 8]
    if number >= 232:
        return "#" + f"{8 + 10 * (number - 232):02x}" * 3
    steps = ((number - 16) // 36, (number - 16) // 6 % 6, (number - 16) % 6)
    return "#" + "".join(f"{55 + 40 * step if step else 0:02x}" for step in steps)


def restyle(pen: Pen, parameters: str) -> Pen:
    codes = (int(code or 0) for code in parameters.split(";"))
    for code in codes:
        if code == 0:
            pen = Pen()
        elif code in (1, 4, 7):
            setattr(pen, {1: "bold", 4: "underline", 7: "reverse"}[code], True)
        elif 30 <= code <= 49:
            part, usual = ("ink", INK) if code < 40 else ("paper", PAPER)
            number = (next(codes), next(codes))[1] if code % 10 == 8 else code % 10
            setattr(pen, part, usual if code % 10 == 9 else color(number))
    return pen


def shapes(text: str, column: int, row: int, pen: Pen) -> Iterator[str]:
    """Each word is placed and stretched by itself, so the columns line up in any font."""
    ink, paper = (pen.paper, pen.ink) if pen.reverse else (pen.ink, pen.paper)
    y = row * CELL_HEIGHT
    if paper != PAPER:
        yield (
            f'<rect x="{column * CELL_WIDTH:g}" y="{y}" width="{len(text) * CELL_WIDTH:g}" '
            f'height="{CELL_HEIGHT}" fill="{paper}" shape-rendering="crispEdges"/>'
        )
    style = ' font-weight="bold"' * pen.bold + ' text-decoration="underline"' * pen.underline
    for word in re.finditer(r"│|─+|[^ │─]+", text):
        x, width = (column + word.start()) * CELL_WIDTH, len(word[0]) * CELL_WIDTH
        if word[0] == "│":
            yield f'<path d="M{x + width / 2:g} {y}v{CELL_HEIGHT}" stroke="{ink}"/>'
        elif word[0][0] == "─":
            yield f'<path d="M{x:g} {y + CELL_HEIGHT / 2:g}h{width:g}" stroke="{ink}"/>'
        else:
            yield (
                f'<text x="{x:g}" y="{y + BASELINE:g}" textLength="{width:g}" fill="{ink}"{style}>'
                f"{html.escape(word[0])}</text>"
            )


def main() -> None:
    lines = sys.stdin.buffer.read().decode().splitlines()
    pen, columns, body = Pen(), 0, []
    for row, line in enumerate(lines):
        column, drawn = 0, ""
        for parameters, text in re.findall(r"\x1b\[([\d;]*)m|([^\x1b]+)", line):
            if text:
                drawn += "".join(shapes(text, column, row, pen))
                column += len(text)
            else:
                pen = restyle(pen, parameters)
        columns = max(columns, column)
        body.append(drawn)

    width, height = columns * CELL_WIDTH + 2 * MARGIN, len(lines) * CELL_HEIGHT + 2 * MARGIN
    head = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}" height="{height}" '
        f'viewBox="0 0 {width:g} {height}" font-family="{FONTS}" font-size="14">',
        f'<rect width="100%" height="100%" rx="8" fill="{PAPER}"/>',
        f'<g transform="translate({MARGIN} {MARGIN})">',
    ]
    sys.stdout.buffer.write("\n".join([*head, *body, "</g></svg>\n"]).encode())


if __name__ == "__main__":
    main()

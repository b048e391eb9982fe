"""A small manual of the tests' own, in the shapes that real pages have."""

import shutil

import harness

VMSMAN = harness.BUILD / "vmsman"

STEEP = " ".join(f"Leaf{number} unfolds slowly." for number in range(1, 81))

BREW = rf"""'\" t
.TH BREW 1 2024-01-01 "Kitchen 1.0" "Kitchen Manual"
.SH NAME
brew \- make a hot drink
.SH SYNOPSIS
.B brew
[\fIoptions\fR] \fIdrink\fR
.SH DESCRIPTION
Water is poured over leaves; see
.BR kettle (5).
.SS Steeping
{STEEP}
.SS Steeping twice
The second cup is weaker.
.SH OPTIONS
.TP
.BR \-m ", " \-\-milk [=\fIkind\fR]
Add some milk, which is one of these:
.RS
.TP
.B oat
Made of oats.
.TP
.B skimmed
Rather thin.
.RE
.IP
It goes in last.
.TP
.B \-M
Warm the milk, as \-\-heat once did.
.TP
.B \-\-milk\-froth
Whisk it first.
.TP
.B \-s
.TQ
.B \-\-sugar
Sweeten the cup.
.TP
.B \-\-[no\-]lemon
Choose about citrus.
.TP
.BI \-t secs
Wait that long.
.TP
.B \-quick
Skip the waiting.
.TP
.B \-?
Print a summary.
.PP
Options may be given in any order.
.SS Other makers
.IP \(bu 4
\fB\-\-strain\fR/\fB\-r\fR:
.IP
Hold back the leaves.
.PP
.B \-\-pot <size>
.PP
.RS 4
Use a larger vessel.
.RE
.PP
.B \-\-cosy
.PP
Keep it warm for longer.
.TP
.B \-s
With a press, stir once.
.SH "RETURN VALUE"
Nothing is ever returned.
.SH ENVIRONMENT
.TP
.B KETTLE
Which kettle to use.
.TP
.B ~/.brew/rc
Holds the usual order.
.SH STRENGTHS
.TS
allbox;
lb lbx
l l.
Name	Meaning
strong	T{{
Dark enough that the bottom of the cup cannot be seen, even in good light and without milk.
T}}
.TE
"""

KETTLE = """.Dd January 1, 2024
.Dt KETTLE 5
.Os Kitchen
.Sh NAME
.Nm kettle
.Nd settings for boiling
.Sh DESCRIPTION
.Bl -tag -width Ds
.It Cm Lid
Whether it is shut.
.It Cm WhistleVolume
How loud it gets.
.It Fl d Ar acid No \\ or\\  Fl -descale
Remove the chalk.
.It Fl f No \\&[ Fl -fill No \\&] Ar level
Add some water.
.It Fl -skip- Ns Ar step
Leave a step out.
.It Fl L Ar litres
.It Fl L Ar pints
How much to boil.
.El
"""


def simple_page(name: str, section: str, text: str) -> str:
    return f".TH {name} {section}\n.SH NAME\n{name} \\- a page\n.SH DESCRIPTION\n{text}\n"


def install_pages(case: harness.Case) -> None:
    harness.need("man")
    case.write("pages/man1/brew.1", BREW)
    case.write("pages/man1/brew-tea.1", simple_page("brew-tea", "1", "Only for tea."))
    case.write("pages/man3/brew.3", simple_page("brew", "3", "Call it from C."))
    case.write("pages/man5/kettle.5", KETTLE)
    case.env["MANPATH"] = str(case.folder / "pages")


def use_man(case: harness.Case, script: str) -> None:
    """Put a shell script first on PATH as man. The real one is $real."""
    text = f"#!/bin/sh\nreal={shutil.which('man')}\n{script}\n"
    case.write("bin/man", text).chmod(0o755)
    case.env["PATH"] = f"{case.folder}/bin:{case.env['PATH']}"


class ManualCase(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        install_pages(self)

    def vmsman(self, *args: str, stdin: str = "", status: int = 0) -> harness.Result:
        return self.execute(VMSMAN, *args, stdin=stdin, status=status)

    def words(self, *args: str, status: int = 0) -> str:
        """What vmsman prints, single-spaced."""
        return " ".join(self.vmsman(*args, status=status).out.split())

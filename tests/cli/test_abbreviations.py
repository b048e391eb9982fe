"""An abbreviation that a release took means the same in every later one."""

import re

import harness

RELEASED = harness.SOURCE / "tests/cli/released"


def abbreviations(form: str) -> list[str]:
    """For "--f*ind": --f, --fi, --fin and --find."""
    whole = form.replace("*", "")
    shortest = form.find("*") if "*" in form else len(whole)
    return [whole[:length] for length in range(shortest, len(whole) + 1)]


class Abbreviations(harness.Case):
    def test_every_abbreviation_of_a_qualifier_still_names_it(self) -> None:
        tried = 0
        for table in RELEASED.glob("*/abbreviations"):
            for program, *forms in map(str.split, table.read_text().splitlines()[1:]):
                for form in forms:
                    name = re.sub("^(--|/)(no|NO)", r"\1", form.replace("*", ""))
                    for typed in abbreviations(form):
                        # No qualifier takes an empty value, and the refusal gives its whole name.
                        refusal = self.execute(harness.BUILD / program, typed + "=", status=2).err
                        self.assertRegex(refusal, f", {name} (takes no|needs a) value", typed)
                        tried += 1
        self.assertGreater(tried, 900)

    def test_every_abbreviation_of_a_keyword_still_means_the_same(self) -> None:
        self.env["SOURCE_DATE_EPOCH"] = "1000000000"
        self.write("pot.hlp", "1 POT\n Holds tea.\n")
        self.vmslib("--create", "pot.hlb", "pot.hlp")
        self.vmslib("--create", "pot.olb")
        layout = "b*locks g*lobals h*istory m*odules v*ersion"
        commands = {
            "vmshelp pot.hlb --export={}": "ht*ml mar*kdown man j*son hl*p",
            "vmshelp pot.hlb --color={} -k tea": "au*to al*ways n*ever",
            "vmshelp pot.hlb --page={}": "c*lear_screen sc*roll sa*ve",
            "vmshelp pot.hlb --highlight={}": "bo*ld bl*ink r*everse u*nderline",
            "vmshelp pot.hlb --userlibrary={}": "p*rocess g*roup s*ystem a*ll n*one",
            "vmslib --create={}:3 --list new.tlb": layout + " k*eysize",
            "vmslib --compress={}:3 --list pot.hlb -o new.hlb": layout + " key*size",
            "vmslib --compress={} --list pot.hlb -o new.hlb": "kee*p",
            "vmslib --data={} --list pot.hlb -o new.hlb": "r*educe e*xpand",
            "vmslib --cross-reference={} pot.olb -o -": "a*ll m*odule n*one s*ymbol v*alue",
            "vmslib --create --type={} --list new.lib": "h*elp t*ext m*acro o*bject s*hare",
        }
        for command, forms in commands.items():
            for form in forms.split():
                results = set()
                for typed in abbreviations(form):
                    program, *words = command.format(typed).split()
                    results.add(self.execute(harness.BUILD / program, *words).raw)
                    for made in self.folder.glob("new.*"):
                        made.unlink()
                self.assertEqual(len(results), 1, command.format(form))


if __name__ == "__main__":
    harness.main()

"""A source with DECwindows directives."""

SOURCE = """1 overview
=TITLE overview
=TITLE About the Kettle
=KEYWORD boiler, hot water
=INCLUDE parts  LID_button
=include parts
=INCLUDE gone away
=INCLUDE
 It heats things.
=MENU is only text
1 parts
 Several.
2 lid_button
=TITLE Opening the Lid
=NAME lid
 Press it.
=INCLUDE spout
=INCLUDE overview
2 spout
 Pours.
"""
